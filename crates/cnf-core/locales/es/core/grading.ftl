rule-fault-empty-strict = La definición elegida de la forma normal no permite ninguna producción ε. Elimina esta producción. Después, busca cada producción que tenga en su lado derecho la variable de esta producción ε. Añade copias que omitan esa variable de todas las formas posibles.
rule-fault-empty = Solo el símbolo inicial puede tener una producción ε. Elimina esta producción. Después, busca cada producción que tenga en su lado derecho la variable de esta producción ε. Añade copias que omitan esa variable de todas las formas posibles.
rule-fault-unit = Es una producción unitaria, porque su lado derecho es una sola variable. Reemplaza esa variable por cada uno de sus propios lados derechos. Si esa variable es también el lado izquierdo, basta con eliminar la producción.
rule-fault-terminal-not-alone = Un lado derecho con dos o más símbolos no puede contener terminales. Reemplaza cada terminal de esta producción por una variable que derive solo ese terminal.
rule-fault-long = Un lado derecho puede tener como máximo dos símbolos. Usa variables nuevas para dividir esta producción.
rule-fault-start-on-right = El símbolo inicial no puede aparecer en un lado derecho. Añade un nuevo símbolo inicial.
rule-fault-nullable-start-on-right = El símbolo inicial tiene una producción ε, así que no puede aparecer en un lado derecho. Añade un nuevo símbolo inicial y después elimina las producciones ε.
rule-fault-variable-first = Un lado derecho debe empezar con un terminal. Elimina la recursión por la izquierda, si la hay, y después reemplaza la primera variable por cada uno de sus propios lados derechos.
rule-fault-late-terminal = Después del primer símbolo solo puede haber variables. Reemplaza cada terminal posterior por una variable que derive solo ese terminal.
rule-fault-left-recursive = Esta producción es recursiva por la izquierda, porque su lado derecho empieza con su lado izquierdo, { $variable }. Dale a una variable nueva una producción cuyo lado derecho sea todo lo que sigue a esa primera { $variable }. Elimina la producción recursiva por la izquierda. Después, por cada producción de { $variable } y de la variable nueva, añade una copia con la variable nueva al final.
rule-fault-self-loop = Esta producción solo reemplaza { $variable } por sí misma, así que es recursiva por la izquierda y no añade ninguna cadena al lenguaje. Elimina esta producción.
rule-fault-left-recursive-indirect = Esta producción es recursiva por la izquierda, porque su lado derecho empieza con { $first }, y { $first } deriva algo que empieza con { $variable }. Reemplaza la primera variable por cada uno de sus propios lados derechos, hasta que una producción de { $variable } empiece con { $variable }. Después elimina esa recursión por la izquierda.
rule-fault-left-recursive-hidden = Esta producción es recursiva por la izquierda, porque en su lado derecho solo hay variables anulables antes de { $variable }. Elimina primero las producciones ε y después la recursión por la izquierda.
rule-fault-left-recursive-hidden-indirect = Esta producción es recursiva por la izquierda, porque en su lado derecho solo hay variables anulables antes de { $first }, y { $first } deriva algo que empieza con { $variable }. Elimina primero las producciones ε y después la recursión por la izquierda.
rule-fault-hides-recursion = Cuando algunas variables anulables de esta producción derivan ε, el lado izquierdo puede derivarse a sí mismo, o derivar algo que empieza con él mismo. Elimina las producciones ε para que esta recursión se vea en las producciones.
rule-fault-not-generating = Esta producción es inútil, porque su lado derecho no deriva ninguna cadena de terminales. Elimínala.
rule-fault-unreachable = Esta producción es inútil, porque la variable de su lado izquierdo nunca se usa para derivar una cadena del lenguaje. Elimínala.

repair-add-rule = Falta la producción { $rule }.
repair-remove-rule = Elimina la producción { $rule }.

cell-check-variable-missing = Falta una variable en esta celda. Comprueba si aquí se aplica la producción { $rule }.
cell-check-variable-extra = { $variable } no deriva la subcadena que corresponde a esta celda. Quita { $variable } de la celda.
error-no-table-for-string = No hay ninguna tabla que rellenar para esta cadena. { $reason }

note-in-the-question = En la gramática original: { $note }
note-answer-several-grammars = Tu respuesta parece contener varias gramáticas. Todas sus producciones se leyeron como una sola gramática. Borra todo excepto tu gramática final.
note-answer-start-guessed = Se tomó { $variable } como símbolo inicial de tu respuesta.
note-answer-start-makes-right = Se tomó { $variable } como símbolo inicial, porque con ese símbolo inicial tu respuesta es correcta.
note-question-language-empty = La gramática original no genera ninguna cadena. Por eso, una respuesta correcta tampoco debe generar ninguna cadena.
note-answer-language-empty = Tu respuesta no genera ninguna cadena, porque ninguna derivación desde su símbolo inicial termina en una cadena de terminales. Busca una variable que no tenga producciones, o cuyas producciones nunca lleven a una cadena formada solo por terminales.
note-undefined-compared-as-terminals =
    { $count ->
        [one] { $variables } no tiene producciones en la gramática original. Para comparar tu respuesta con esa gramática, { $variables } se trató como un terminal.
       *[other] { $variables } no tienen producciones en la gramática original. Para comparar tu respuesta con esa gramática, estas variables se trataron como terminales.
    }
note-undefined-left-out =
    { $count ->
        [one] { $variables } no tiene producciones en la gramática original, así que tu respuesta puede prescindir de las producciones que usan { $variables }. Sin embargo, algunos ejercicios omiten las producciones de una variable solo para ahorrar espacio. Si es el caso de tu ejercicio, conserva las producciones que usan { $variables }.
       *[other] { $variables } no tienen producciones en la gramática original, así que tu respuesta puede prescindir de las producciones que usan estas variables. Sin embargo, algunos ejercicios omiten las producciones de una variable solo para ahorrar espacio. Si es el caso de tu ejercicio, conserva las producciones que usan { $variables }.
    }
note-terminals-joined-in-question =
    { $count ->
        [one] En la gramática original, { $terminals } es un solo terminal, pero en tu respuesta no. No se encontró ninguna otra diferencia entre los lenguajes. Pon { $terminals } entre comillas en tu respuesta.
       *[other] En la gramática original, { $terminals } son, cada uno, un solo terminal, pero en tu respuesta no. No se encontró ninguna otra diferencia entre los lenguajes. Pon cada uno de estos terminales entre comillas en tu respuesta.
    }
note-terminals-joined-in-answer =
    { $count ->
        [one] En tu respuesta, { $terminals } es un solo terminal, pero en la gramática original son varios terminales. No se encontró ninguna otra diferencia entre los lenguajes. Escribe esos terminales separados por espacios.
       *[other] En tu respuesta, { $terminals } son, cada uno, un solo terminal, pero en la gramática original cada uno corresponde a varios terminales. No se encontró ninguna otra diferencia entre los lenguajes. Escribe esos terminales separados por espacios.
    }

error-in-example-grammar = No se pudo leer la gramática del ejemplo. { $error }
error-in-example-normal-form = No se pudo leer la gramática convertida del ejemplo. { $error }
