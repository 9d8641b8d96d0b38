rule-fault-empty-strict = Esta definición no permite ninguna producción ε. Elimina esta producción y asegúrate de que cada producción que usa esta variable tenga una copia sin ella.
rule-fault-empty = Solo el símbolo inicial puede tener una producción ε. Elimina esta producción y asegúrate de que cada producción que usa esta variable tenga una copia sin ella.
rule-fault-unit = Es una producción unitaria, porque su lado derecho es una sola variable. Reemplaza esa variable por cada uno de sus propios lados derechos.
rule-fault-terminal-not-alone = Un terminal debe aparecer solo en un lado derecho. Reemplaza cada terminal de esta producción por una variable que derive solo ese terminal.
rule-fault-long = Un lado derecho puede tener como máximo dos símbolos. Usa variables nuevas para dividir esta producción.
rule-fault-start-on-right = El símbolo inicial no puede aparecer en un lado derecho. Añade un nuevo símbolo inicial.
rule-fault-nullable-start-on-right = El símbolo inicial tiene una producción ε, así que no puede aparecer en un lado derecho. Añade un nuevo símbolo inicial y después elimina las producciones ε.
rule-fault-variable-first = Un lado derecho debe empezar con un terminal. Elimina la recursión por la izquierda, si la hay, y después reemplaza la primera variable por cada uno de sus propios lados derechos.
rule-fault-late-terminal = Después del primer símbolo solo puede haber variables. Reemplaza cada terminal posterior por una variable que derive solo ese terminal.
rule-fault-left-recursive = Esta producción es recursiva por la izquierda, porque su lado derecho empieza con su lado izquierdo, { $variable }. Usa una variable nueva para generar los símbolos que se repiten después de { $variable }.
rule-fault-left-recursive-indirect = Esta producción es recursiva por la izquierda, porque su lado derecho empieza con { $first }, y { $first } deriva algo que empieza con { $variable }. Sustituye variables hasta que la recursión sea directa y después elimínala.
rule-fault-left-recursive-hidden = Esta producción es recursiva por la izquierda, porque en su lado derecho solo hay variables anulables antes de { $variable }. Elimina primero las producciones ε y después la recursión por la izquierda.
rule-fault-left-recursive-hidden-indirect = Esta producción es recursiva por la izquierda, porque en su lado derecho solo hay variables anulables antes de { $first }, y { $first } deriva algo que empieza con { $variable }. Elimina primero las producciones ε y después la recursión por la izquierda.
rule-fault-hides-recursion = Una variable anulable de esta producción oculta una recursión por la izquierda o un ciclo de producciones unitarias. Elimina las producciones ε para que quede a la vista.
rule-fault-not-generating = Esta producción es inútil, porque su lado derecho no deriva ninguna cadena de terminales. Elimínala.
rule-fault-unreachable = Esta producción es inútil, porque ninguna derivación de una cadena desde el símbolo inicial alcanza su lado izquierdo. Elimínala.

repair-add-rule = Falta la producción { $rule }.
repair-remove-rule = Elimina la producción { $rule }.
repair-because-nullable =
    { $count ->
        [one] En la gramática original, { $variables } es anulable, así que { $source } también necesita una copia en la que se omita { $variables }.
       *[other] En la gramática original, { $variables } son anulables, así que { $source } también necesita una copia en la que se omitan { $variables }.
    }

cell-check-variable-missing = Falta una variable en esta celda. Comprueba si aquí se aplica la producción { $rule }.
cell-check-variable-extra = { $variable } no deriva la subcadena que corresponde a esta celda. Quita { $variable } de la celda.
error-no-table-for-string = No hay ninguna tabla que rellenar para esta cadena. { $reason }

note-in-the-question = En el enunciado: { $note }
note-answer-several-grammars = Tu respuesta parece contener varias gramáticas. Todas sus producciones se leyeron como una sola gramática. Borra todo excepto tu gramática final.
note-answer-start-guessed = Se tomó { $variable } como símbolo inicial de tu respuesta.
note-answer-start-makes-right = Se tomó { $variable } como símbolo inicial, porque con ese símbolo inicial tu respuesta es correcta.
note-question-language-empty = La gramática del enunciado no genera ninguna cadena. Por eso, una respuesta correcta tampoco debe generar ninguna cadena.
note-answer-language-empty = Tu respuesta no genera ninguna cadena, porque ninguna derivación desde su símbolo inicial termina en una cadena de terminales. Busca una variable que no tenga producciones, o cuyas producciones nunca lleven solo a terminales.
note-undefined-compared-as-terminals =
    { $count ->
        [one] { $variables } no tiene producciones en el enunciado. Para comparar las dos gramáticas, { $variables } se trató como un terminal.
       *[other] { $variables } no tienen producciones en el enunciado. Para comparar las dos gramáticas, estas variables se trataron como terminales.
    }
note-undefined-left-out =
    { $count ->
        [one] { $variables } no tiene producciones en el enunciado, y tu respuesta no usa { $variables }. Eso solo es correcto si { $variables } no deriva ninguna cadena. Si el enunciado simplemente no muestra las producciones de { $variables }, conserva las producciones que usan { $variables }.
       *[other] { $variables } no tienen producciones en el enunciado, y tu respuesta no usa estas variables. Eso solo es correcto si no derivan ninguna cadena. Si el enunciado simplemente no muestra sus producciones, conserva las producciones que usan estas variables.
    }
note-terminals-joined-in-question =
    { $count ->
        [one] Las dos gramáticas solo difieren en cómo dividen el texto en terminales. En el enunciado, { $terminals } es un solo terminal. Ponlo entre comillas en tu respuesta.
       *[other] Las dos gramáticas solo difieren en cómo dividen el texto en terminales. En el enunciado, { $terminals } son, cada uno, un solo terminal. Pon cada uno entre comillas en tu respuesta.
    }
note-terminals-joined-in-answer =
    { $count ->
        [one] Las dos gramáticas solo difieren en cómo dividen el texto en terminales. En tu respuesta, { $terminals } es un solo terminal. Escríbelo como terminales separados, igual que en el enunciado.
       *[other] Las dos gramáticas solo difieren en cómo dividen el texto en terminales. En tu respuesta, { $terminals } son, cada uno, un solo terminal. Escribe cada uno como terminales separados, igual que en el enunciado.
    }

error-in-example-grammar = No se pudo leer la gramática del ejemplo. { $error }
error-in-example-normal-form = No se pudo leer la forma normal del ejemplo. { $error }
