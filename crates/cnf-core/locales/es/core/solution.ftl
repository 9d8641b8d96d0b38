solution-title-chomsky = Conversión a la forma normal de Chomsky
solution-title-greibach = Conversión a la forma normal de Greibach
solution-title-no-left-recursion = Eliminación de la recursión por la izquierda

solution-method-sipser = La conversión sigue el método de Sipser.
solution-method-closure = La conversión sigue el método de Kozen. Primero añade producciones que hacen innecesarias las producciones ε y las unitarias, y después elimina ambos tipos a la vez.
solution-method-simplify-first = La conversión primero simplifica la gramática, y después reemplaza los terminales y divide las producciones largas.
solution-method-hopcroft = La conversión sigue el método de Hopcroft y Ullman.
solution-method-compact = La conversión divide las producciones largas antes de eliminar las producciones ε, lo que mantiene pequeño el resultado.
solution-method-smallest = Se probaron varios órdenes de los pasos, y la conversión sigue el orden que dio el resultado más pequeño.
solution-chomsky-skipped = Esta conversión no pasa por la forma normal de Chomsky.
solution-other-steps = Los pasos siguientes difieren de los pasos habituales de ese método.
solution-construction-textbook = Para eliminar la recursión por la izquierda, se ordenan las variables. Cuando hace falta, un lado derecho que empieza con una variable anterior se reescribe usando las producciones de esa variable anterior.
solution-construction-left-corner = La recursión por la izquierda se elimina con la construcción de esquinas izquierdas. Una esquina izquierda de una variable es un símbolo por el que puede empezar una cadena que la variable deriva. Las producciones nuevas se construyen a partir de estos símbolos.
solution-start-if-needed = Solo se añade un nuevo símbolo inicial si el símbolo inicial anterior aparece en algún lado derecho.
solution-start-if-nullable = Solo se añade un nuevo símbolo inicial si el símbolo inicial anterior es anulable.
solution-split-left = Un lado derecho largo se divide reemplazando sus dos primeros símbolos, una y otra vez.
solution-split-pairs = Un lado derecho largo se divide agrupando los símbolos vecinos en pares, una y otra vez.
solution-share-terminals = Al dividir las producciones largas, cada producción recibe sus propias variables nuevas.
solution-share-none = Cada producción recibe sus propias variables nuevas, tanto para sus terminales como para dividirla.
solution-no-self-loops = Nunca se añade una producción que reemplace una variable por sí misma.

solution-definition-chomsky = En la forma normal de Chomsky, el lado derecho de cada producción consta de dos variables o de un terminal.
solution-definition-greibach = En la forma normal de Greibach, el lado derecho de cada producción es un terminal seguido de cualquier número de variables.
solution-definition-no-left-recursion = Una gramática no tiene recursión por la izquierda si ninguna variable deriva, en uno o más pasos, una cadena que empiece con esa misma variable.
solution-definition-strict = La definición estricta no permite ninguna producción ε, así que el resultado no genera ε.
solution-definition-sipser = En la definición de Sipser, el símbolo inicial también puede tener una producción ε, y el símbolo inicial no aparece en ningún lado derecho.
solution-definition-with-empty = El símbolo inicial también puede tener una producción ε, si el símbolo inicial no aparece en ningún lado derecho.
solution-definition-lenient = En la definición flexible, el símbolo inicial también puede tener una producción ε.
solution-definition-reduced = Además, el resultado no debe tener ninguna variable inútil.

solution-start = El símbolo inicial es { $variable }.
solution-step = Paso { $number }: { $title }
solution-start-not-nullable = El símbolo inicial no es anulable, así que no hace falta un nuevo símbolo inicial.
solution-start-not-used = El símbolo inicial no aparece en ningún lado derecho, así que no hace falta un nuevo símbolo inicial.
solution-nothing-hidden = La gramática no tiene recursión oculta por la izquierda, así que este paso no cambia nada.
solution-no-change = Este paso no cambia nada.

solution-nullable = El conjunto de variables anulables es { $set }. En la ronda 1 se añaden las variables que tienen una producción ε. En cada ronda posterior se añaden las variables que tienen un lado derecho formado solo por variables de rondas anteriores.
solution-column-round = Ronda
solution-column-nullable = Variable (y la producción que la hace anulable)
solution-unit-pairs = La tabla muestra las otras variables que cada variable deriva solo con producciones unitarias.
solution-column-variable = Variable
solution-column-derives = Deriva
solution-generating = Las variables generadoras se calculan por rondas. Cada ronda añade las variables que tienen un lado derecho formado solo por terminales y variables de rondas anteriores. Las rondas añaden: { $rounds }.
solution-reachable = Las variables alcanzables se calculan por rondas, empezando por el símbolo inicial: { $rounds }.
solution-leading = Reescribe las producciones de las variables en este orden: { $rounds }. Con este orden, siempre que reemplaces una variable, todos sus lados derechos ya empezarán con terminales.

edit-new-rules =
    { $count ->
        [one] Añade la producción { $rules }.
       *[other] Añade las producciones { $rules }.
    }
edits-of-variables = Lados derechos de { $variables }: { $edits }
edit-add = Añade { $sides }.
edit-add-copies =
    { $count ->
        [one] Añade { $sides }, que se obtiene del lado derecho { $source }.
       *[other] Añade { $sides }, que se obtienen del lado derecho { $source }.
    }
edit-add-rules-of = Copia { $sides } de las producciones de { $variable }.
edit-replace = Reemplaza { $source } por { $sides }.
edit-replace-terminals = Reemplaza los terminales por sus variables nuevas.
edit-remove = Elimina { $sides }.
edit-remove-uses = Elimina { $sides }, porque { $variable } no deriva ninguna cadena de terminales.
edit-remove-recursive =
    { $count ->
        [one] Elimina { $sides }, porque ahora { $variable } deriva la parte que sigue a su primer símbolo.
       *[other] Elimina { $sides }, porque ahora { $variable } deriva las partes que siguen a sus primeros símbolos.
    }
edit-not-generating = Elimínalos todos, porque ninguno deriva una cadena de terminales.
edit-unreachable = Elimina todos los que quedan, porque su lado izquierdo no es alcanzable desde el símbolo inicial.
edit-merge-equivalent = Elimínalos todos, porque { $variable } tiene las mismas producciones y se usa en su lugar.
edit-merge-into = Elimínalos todos, porque su lado izquierdo se fusiona con { $variable }.

solution-result = Resultado
solution-result-chomsky = Resultado: forma normal de Chomsky
solution-result-greibach = Resultado: forma normal de Greibach
solution-result-no-left-recursion = Resultado: sin recursión por la izquierda
solution-tuple =
    { $count ->
        [0] El resultado es { $grammar }, con las variables { $variables } y los terminales { $terminals }. El conjunto { $rules } no tiene producciones.
        [one] El resultado es { $grammar }, con las variables { $variables } y los terminales { $terminals }. El conjunto { $rules } tiene { $count } producción:
       *[other] El resultado es { $grammar }, con las variables { $variables } y los terminales { $terminals }. El conjunto { $rules } tiene { $count } producciones:
    }

solution-is-chomsky = La gramática está en forma normal de Chomsky.
solution-is-greibach = La gramática está en forma normal de Greibach.
solution-size =
    { $count ->
        [one] La gramática tiene { $count } producción, y su símbolo inicial es { $variable }.
       *[other] La gramática tiene { $count } producciones, y su símbolo inicial es { $variable }.
    }
solution-notes = Notas

error-solution-too-many-changes = Esta conversión es demasiado grande para una solución paso a paso, que puede describir como máximo { $limit } cambios. Exporta solo la gramática resultante o usa una gramática más pequeña.
error-solution-too-many-grammars = Una solución que repitiera toda la gramática después de cada producción eliminada tendría más de { $limit } símbolos. Elige una solución con menos detalle.
error-solution-names-too-long = Los nombres de los símbolos ocuparían más de { $limit } bytes en una solución paso a paso. Usa nombres más cortos o exporta solo la gramática resultante.

solution-unprintable = { "pdflatex" } no puede imprimir algunos caracteres de este texto. Cada uno de esos caracteres se muestra con su número Unicode, que aparece entre corchetes después de «U+».
