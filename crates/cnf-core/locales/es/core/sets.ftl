set-nullable = Variables anulables
set-unit-pairs = Variables derivadas con producciones unitarias
set-generating = Variables generadoras
set-reachable = Variables alcanzables
set-left-recursive = Variables recursivas por la izquierda
set-order = Orden de las variables
set-leading = Orden de sustitución

set-none = ninguna
set-member = { $variable } ({ $rule })
set-member-because = { $variable } (debido a { $rule })
set-more-rounds =
    { $count ->
        [one] { $count } ronda más
       *[other] { $count } rondas más
    }
set-more-variables =
    { $count ->
        [one] { $count } variable más
       *[other] { $count } variables más
    }

set-nullable-none = Ninguna variable es anulable, porque ninguna variable deriva ε.
set-unit-pairs-none = Ninguna variable deriva otra variable con producciones unitarias.
set-generating-none = Ninguna variable es generadora, porque ninguna variable deriva una cadena de terminales.
set-left-recursive-none = Ninguna variable es recursiva por la izquierda.
set-no-variables = No hay variables con las que este paso pueda trabajar.
set-nullable-round =
    { $count ->
        [one] En la ronda { $round } se encuentra una variable anulable: { $variables }.
       *[other] En la ronda { $round } se encuentran estas variables anulables: { $variables }.
    }
set-generating-round =
    { $count ->
        [one] En la ronda { $round } se encuentra una variable generadora: { $variables }.
       *[other] En la ronda { $round } se encuentran estas variables generadoras: { $variables }.
    }
set-reachable-start = En la ronda 1 se encuentra el símbolo inicial { $variable }, que siempre es alcanzable.
set-reachable-round =
    { $count ->
        [one] En la ronda { $round } se encuentra una variable alcanzable: { $variables }.
       *[other] En la ronda { $round } se encuentran estas variables alcanzables: { $variables }.
    }
set-leading-round = Después de la ronda { $round }, cada lado derecho de { $variables } empieza con un terminal.
set-left-recursive-sentence =
    { $count ->
        [one] Esta variable es recursiva por la izquierda: { $variables }.
       *[other] Estas variables son recursivas por la izquierda: { $variables }.
    }
set-order-sentence = Las variables se toman en este orden: { $variables }.
set-unit-pairs-sentence = { $variable } deriva { $others } solo con producciones unitarias.
set-more-rounds-sentence =
    { $count ->
        [one] Hay { $count } ronda más, que no se muestra.
       *[other] Hay { $count } rondas más, que no se muestran.
    }
set-more-variables-sentence =
    { $count ->
        [one] Hay { $count } variable más con producciones unitarias, que no se muestra.
       *[other] Hay { $count } variables más con producciones unitarias, que no se muestran.
    }
