reason-new-start = Añade la producción { $rule }. El nuevo símbolo inicial { $variable } no aparece en ningún lado derecho.

reason-omitted = Como se elimina { $removed }, añade { $rule }, una copia de { $source } que omite { $variable }.
reason-omitted-in-places = Como se elimina { $removed }, añade { $rule }, una copia de { $source } que omite al menos una aparición de { $variable }.
reason-nullable = Como { $variable } es anulable, añade { $rule }, una copia de { $source } que omite { $variable }.
reason-nullable-in-places = Como { $variable } es anulable, añade { $rule }, una copia de { $source } que omite al menos una aparición de { $variable }.
reason-nullable-several = Como { $variables } son anulables, añade { $rule }, una copia de { $source } que omite una aparición de cada una de esas variables.
reason-empty-rule = Elimina { $rule }, que es una producción ε.

reason-inherited = Como se elimina la producción unitaria { $source } y { $target } tiene la producción { $used }, añade { $rule }.
reason-reached = Como { $variable } deriva { $target } con producciones unitarias y { $target } tiene la producción { $used }, añade { $rule }.
reason-substituted = { $variable } deriva { $target } solo con producciones unitarias. Por eso, añade { $rule }, una copia de { $source } con { $target } en lugar de { $variable }.
reason-substituted-several = Solo con producciones unitarias, { $derivations }. Por eso, añade { $rule }, una copia de { $source } en la que cada una de estas variables se reemplaza por la variable que deriva.
reason-unit-rule = Elimina la producción unitaria { $rule }.
reason-self-loop = Elimina { $rule }, porque reemplazar { $variable } por sí misma no cambia nada.
reason-closed = Añade el atajo { $rule }, que hace en un paso lo que hace { $source } seguida de { $used }.
reason-dropped = Elimina { $rule }. Todas las cadenas no vacías del lenguaje se pueden seguir derivando, porque ya se añadieron los atajos.

reason-not-generating = Elimina { $rule }, porque { $variable } no deriva ninguna cadena de terminales.
reason-unreachable = Elimina { $rule }, porque las producciones restantes no llevan del símbolo inicial a { $variable }.

reason-terminal-variable = Añade { $rule }, para que la variable nueva { $variable } pueda representar el terminal { $terminal }.
reason-terminals-replaced = Reemplaza { $source } por { $rule }, que tiene una variable en lugar de cada terminal.
reason-new-variable-for-symbols = Añade { $rule }, para que la variable nueva { $variable } pueda representar { $symbols } en { $source }.
reason-new-variable-for-part = Añade { $rule }, para que la variable nueva { $variable } pueda representar una parte del lado derecho de { $source }.
reason-shortened = Reemplaza { $source } por la producción más corta { $rule }, en la que una variable nueva representa varios símbolos.
reason-factored = Los lados derechos de { $sources } empiezan o terminan con los mismos símbolos, así que reemplaza estas producciones por { $rule }.
reason-remainder = Añade { $rule }, para la parte de { $source } que queda al factorizar los símbolos comunes.
reason-replaced = Elimina { $rule }, porque { $successor } reemplaza esta producción.

reason-renamed = Reemplaza { $source } por { $rule }, que solo usa las variables que quedan después de la fusión.
reason-merged = Elimina { $rule }. La variable { $variable } tiene las mismas producciones que { $kept }, así que { $kept } reemplaza a { $variable } en todas partes.
reason-on-cycle = Elimina { $rule }. Sus dos variables se fusionan en { $kept }, así que la producción solo reemplazaría { $kept } por sí misma.

reason-expanded = El lado derecho de { $source } empieza con { $first }. Reemplaza esa { $first } por el lado derecho de { $used } y añade el resultado, { $rule }.
reason-first-replaced = Elimina { $rule }. Su lado derecho empieza con { $first }, y esa { $first } ya se ha reemplazado por cada lado derecho de { $first }.
reason-tail = Cada uso de { $source }, que es recursiva por la izquierda, produce { $symbols } una vez más. Añade { $rule }, que hace lo mismo sin recursión por la izquierda.
reason-tail-empty = Añade { $rule }, para que { $variable } pueda dejar de repetir.
reason-tail-last = Cada uso de { $source }, que es recursiva por la izquierda, produce { $symbols } una vez más. Añade { $rule }, que produce { $symbols } por última vez.
reason-tail-added = El lado derecho de { $source } no empieza con su lado izquierdo. Añade { $rule }, en la que { $tail } deriva los símbolos que generaban las producciones recursivas por la izquierda.
reason-left-recursive = Elimina { $rule }, que es recursiva por la izquierda. Ahora la variable nueva { $tail } deriva la parte del lado derecho que sigue al primer símbolo.

reason-corner = Debido a { $source }, la variable { $variable } deriva una cadena que empieza con { $corner }. Añade { $rule }. La variable nueva { $rest } representa el resto de la cadena, después de { $reached }.
reason-corner-empty = { $variable } deriva una cadena que empieza con { $reached }. Debido a { $source }, ese símbolo { $reached } se puede omitir. Por eso, añade { $rule }, donde la variable nueva { $rest } representa el resto de la cadena.
reason-corner-alone = Debido a { $source }, la variable { $variable } puede derivar { $corner } sin nada detrás. Añade { $rule }.
reason-after-corner = Cuando { $top } deriva una cadena que empieza con { $corner }, la variable nueva { $variable } representa el resto de esa cadena. Cuando { $top } deriva una cadena que empieza con { $reached }, la variable nueva { $rest } representa el resto. Añade { $rule }: toma el lado derecho de { $source }, quita su primer símbolo y escribe { $rest } al final.
reason-after-corner-last = Cuando { $top } deriva una cadena que empieza con { $corner }, la variable nueva { $variable } representa el resto de esa cadena. Añade { $rule }: toma lo que sigue a { $corner } al principio del lado derecho de { $source }.
reason-taken-over = Elimina { $rule }. Las producciones nuevas de este paso derivan las mismas cadenas sin esta producción.

reason-input = { $rule } es una producción de la gramática de entrada.
reason-added-then-removed = { $added } Más adelante, en el mismo paso, la producción se elimina: { $removed }
reason-from-earlier-step = Esta producción viene del paso «{ $step }»: { $reason }

variable-in-input =
    { $count ->
        [0] { $variable } no tiene producciones en la gramática de entrada.
        [one] { $variable } tiene { $count } producción en la gramática de entrada.
       *[other] { $variable } tiene { $count } producciones en la gramática de entrada.
    }
variable-is-new = { $variable } recibe su primera producción en el paso «{ $step }»: { $reason }
variable-loses-last = { $variable } pierde su última producción en el paso «{ $step }»: { $reason }
variable-changes =
    { $added ->
        [0]
            { $removed ->
                [one] El paso «{ $step }» elimina { $removed } producción de { $variable }.
               *[other] El paso «{ $step }» elimina { $removed } producciones de { $variable }.
            }
        [one] El paso «{ $step }» añade { $added } producción de { $variable } y elimina { $removed }.
       *[other] El paso «{ $step }» añade { $added } producciones de { $variable } y elimina { $removed }.
    }
variable-in-result =
    { $count ->
        [0] { $variable } no tiene producciones en el resultado.
        [one] { $variable } tiene { $count } producción en el resultado.
       *[other] { $variable } tiene { $count } producciones en el resultado.
    }
variable-not-in-result = { $variable } no aparece en el resultado.
