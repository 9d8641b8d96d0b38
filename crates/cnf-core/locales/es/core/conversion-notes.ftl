note-variables-derive-nothing =
    { $count ->
        [one] { $variables } no tiene producciones, así que una derivación que use { $variables } nunca termina en una cadena de terminales. Añade una producción para { $variables } o revisa cómo está escrita.
       *[other] { $variables } no tienen producciones, así que una derivación que use una de estas variables nunca termina en una cadena de terminales. Añade producciones para estas variables o revisa cómo están escritas.
    }
note-language-empty =
    { $count ->
        [one] El lenguaje es vacío, porque { $variables } no deriva ninguna cadena de terminales. Comprueba si falta alguna producción.
       *[other] El lenguaje es vacío, porque { $variables } no derivan ninguna cadena de terminales. Comprueba si falta alguna producción.
    }
note-already-in-form =
    { $form ->
        [greibach] Tu gramática ya está en forma normal de Greibach.
        [greibach-kept] Tu gramática ya está en forma normal de Greibach, así que se deja como está.
        [no-left-recursion] Tu gramática no tiene recursión por la izquierda, así que ya está en la forma elegida.
       *[chomsky] Tu gramática ya está en forma normal de Chomsky.
    }
note-definition-drops-empty-string = Tu gramática genera ε, pero la definición estricta no permite ninguna producción ε. Por eso, el resultado genera todas las cadenas de tu lenguaje excepto ε. Para conservar ε, usa la definición de Sipser.
fix-use-sipser-definition = Usar la definición de Sipser
note-method-drops-empty-string = Tu gramática genera ε, pero este método no permite ninguna producción ε. Por eso, el resultado genera todas las cadenas de tu lenguaje excepto ε. Para conservar ε, usa el método de Sipser.
fix-use-sipser-method = Usar el método de Sipser
note-left-corners-used = Eliminar la recursión por la izquierda ordenando las variables y sustituyendo podría dar aquí más de { $limit } producciones. Por eso se usó en su lugar la construcción de esquinas izquierdas.
fix-use-textbook-construction = Ordenar y sustituir de todos modos
note-order-has-unknown-variables =
    { $count ->
        [one] Tu orden de variables incluye { $variables }, pero { $variables } no tiene producciones al empezar el paso «Eliminar la recursión por la izquierda». Por eso se ignoró. Revisa cómo está escrita o quítala de tu orden.
       *[other] Tu orden de variables incluye { $variables }, pero estas variables no tienen producciones al empezar el paso «Eliminar la recursión por la izquierda». Por eso se ignoraron. Revisa cómo están escritas o quítalas de tu orden.
    }

note-closure-added = El paso «{ "drop" }» elimina las producciones ε y las unitarias. Hacer solo eso podría cambiar el lenguaje. Por eso se añadieron primero atajos, como en el paso «{ "close" }». Los atajos son producciones que hacen innecesarias las producciones eliminadas. Para ver los atajos en un paso aparte, pon «{ "close" }» justo antes de «{ "drop" }».
note-result-has-useless-variables = El resultado tiene variables inútiles, que esta definición no permite. Para eliminarlas, añade «{ "prune" }» al final de tu orden de pasos.
note-step-undone = { $flaw } El paso «{ $later }» deshizo el trabajo del paso «{ $earlier }». Pon «{ $earlier }» después de «{ $later }».
note-step-missing = { $flaw } Añade el paso «{ $step }» a tu orden de pasos.
result-flaw =
    { $flaw ->
        [empty] El resultado no está en forma normal de Chomsky, porque tiene producciones ε.
        [unit] El resultado no está en forma normal de Chomsky, porque tiene producciones unitarias.
        [mixed] El resultado no está en forma normal de Chomsky, porque un lado derecho tiene un terminal junto con otros símbolos.
        [long] El resultado no está en forma normal de Chomsky, porque un lado derecho tiene más de dos símbolos.
       *[start-on-right] El resultado no está en forma normal de Chomsky según la definición de Sipser, porque el símbolo inicial aparece en un lado derecho.
    }
note-result-has-empty-rules = El resultado no está en forma normal de Greibach, porque tiene producciones ε. Pon el paso «{ "del" }» antes del paso «{ "recurse" }».
note-result-has-nullable-start-on-right = El resultado no está en forma normal de Greibach, porque el símbolo inicial tiene una producción ε y aparece en un lado derecho. Pon el paso «{ "start" }» antes del paso «{ "del" }».
note-result-has-variable-first = El resultado no está en forma normal de Greibach, porque un lado derecho empieza con una variable. Usa los pasos «{ "del" }», «{ "unit" }», «{ "recurse" }» y «{ "lead" }», en ese orden.
note-result-has-late-terminal = El resultado no está en forma normal de Greibach, porque un lado derecho tiene un terminal después de su primer símbolo. Pon el paso «{ "term" }» antes del paso «{ "recurse" }».
note-result-has-left-recursion = El resultado aún tiene recursión por la izquierda. Usa los pasos «{ "expose" }», «{ "collapse" }» y «{ "recurse" }», en ese orden.
