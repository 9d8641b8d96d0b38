hint-already-right = Tu gramática ya es correcta. Pulsa «Comprobar este paso».

hint-compare = Compara tu gramática con la gramática anterior a este paso, variable por variable. ¿Has perdido una producción, o has escrito una producción que este paso no pide?
hint-which-to-remove = ¿Qué producciones debe eliminar este paso? Busca una producción así en tu gramática.
hint-which-start = ¿Qué variable es el símbolo inicial de tu gramática?

hint-kept-rule-missing = Falta una producción de { $variable }. La gramática anterior a este paso tiene esa producción, y este paso la conserva.
hint-new-variable-missing = Falta una producción de una variable nueva.
hint-made-from = La producción que falta se obtiene de { $source }.
hint-has-terminal = El lado derecho de { $rule } todavía tiene un símbolo terminal junto a otros símbolos.
hint-too-long = El lado derecho de { $rule } todavía tiene más de dos símbolos.
hint-already-rewritten = Ya has escrito las producciones que reemplazan a { $rule }, pero esa producción sigue en tu gramática.
hint-define-variable = Fíjate en tu variable nueva { $variable }. ¿Qué parte de { $source } debe representar { $variable }? Su producción debe tener exactamente ese lado derecho.
hint-rule-not-replaced = La gramática anterior a este paso tiene la producción { $source }. Comprueba qué producciones de tu gramática ocupan el lugar de esa producción.
hint-not-generating = { $variable } no deriva ninguna cadena de símbolos terminales. Busca las producciones en las que aparece { $variable }.
hint-unreachable = Ninguna cadena de símbolos terminales se deriva del símbolo inicial con la ayuda de { $variable }. Fíjate en las producciones de { $variable }.
hint-empty-rule-left = { $variable } todavía tiene una producción ε que este paso elimina.
hint-unit-rule-left = { $variable } todavía tiene una producción unitaria que este paso elimina.
hint-rule-left = { $variable } todavía tiene una producción que este paso elimina.
hint-wrong-rule = Fíjate en tus producciones de { $variable }. Una de esas producciones no está en la gramática anterior a este paso, y no debe estar en el resultado.
hint-start-is-first = Tus producciones son correctas, pero se ha tomado como símbolo inicial una variable equivocada.

hint-add =
    { $count ->
        [one] Añade la producción { $rules }.
       *[other] Añade las producciones { $rules }.
    }
hint-remove =
    { $count ->
        [one] Elimina la producción { $rules }.
       *[other] Elimina las producciones { $rules }.
    }
hint-any-name = Puedes dar a una variable nueva cualquier nombre que no esté en uso.
hint-quote-terminal = Escribe el símbolo terminal { $terminal } entre comillas, así: { $quoted }
hint-make-start = Haz que { $variable } sea el símbolo inicial: escribe primero sus producciones y borra cualquier línea que nombre otro símbolo inicial.
hint-begin-again = No se ha encontrado ningún cambio pequeño que haga correcta tu gramática. Empieza de nuevo desde la gramática anterior a este paso.
