lesson-ask-start = El nuevo símbolo inicial es { $variable }. ¿Qué producción añade este paso?
lesson-start-right = Ahora toda derivación empieza con { $variable }, pasa a { $start } y sigue como antes. { $variable } no aparece en ningún lado derecho.
lesson-start-backwards = Esta producción lleva de { $start } a { $variable }. Ahora una derivación empieza con { $variable }, así que la producción debe llevar de { $variable } a { $start }.
lesson-start-on-right = Esta producción tiene { $variable } en su lado derecho. El nuevo símbolo inicial no debe aparecer en ningún lado derecho.

lesson-ask-nullable = ¿Cuál de estas variables es anulable?
lesson-nullable-directly = { $variable } deriva ε en un paso, con la producción { $rule }.
lesson-nullable-indirectly =
    { $count ->
        [one] { $variable } no tiene ninguna producción ε, pero deriva ε en varios pasos: primero usa { $rule } y después borra el lado derecho con { $rules }.
       *[other] { $variable } no tiene ninguna producción ε, pero deriva ε en varios pasos: primero usa { $rule } y después borra el lado derecho con las producciones { $rules }.
    }
lesson-not-nullable = { $variable } no es anulable. Cada producción de { $variable } escribe un símbolo que no puede derivar ε: { $obstacles }.
lesson-not-nullable-no-rules = { $variable } no tiene producciones, así que no deriva nada, ni siquiera ε.
lesson-symbol-in-rule = { $symbol } en { $rule }

lesson-ask-copy = Este paso hace copias de { $source }. ¿Cuál de estas producciones tiene la gramática después del paso?
lesson-copy-without-terminal = Esta copia omite el terminal { $terminal }. Una copia solo puede omitir variables anulables.
lesson-copy-without-variable = Esta copia omite { $variable }, que no puede derivar ε. Una copia solo puede omitir variables anulables.
lesson-copy-without-all = Esta copia omite todo el lado derecho de { $source }, pero no todos esos símbolos son variables anulables.
lesson-copy-is-empty = Esta copia es una producción ε. Después de este paso, { $variable } no tiene ninguna producción ε.

lesson-ask-inherited = Fíjate en la producción unitaria { $source }. ¿Cuál de estas producciones tiene la gramática después del paso?
lesson-inherited-backwards = Esta copia va en el sentido contrario. Debido a { $source }, la variable { $variable } recibe las producciones de { $target }. { $target } no recibe las producciones de { $variable }.
lesson-inherited-unreached = Este lado derecho viene de { $used }. Pero { $variable } no deriva { $target } solo con producciones unitarias, así que { $variable } no recibe las producciones de { $target }.
lesson-unit-again = { $rule } también es una producción unitaria. Después de este paso, la gramática no tiene ninguna producción unitaria.

lesson-ask-substituted = Este paso hace copias de { $source } con otras variables. ¿Cuál de estas producciones tiene la gramática después del paso?
lesson-substituted-unreached = Esta copia tiene { $target } en lugar de { $variable }. Pero { $variable } no deriva { $target } solo con producciones unitarias.
lesson-substituted-left-out = Esta copia omite { $variable }. El paso debe escribir otra variable en lugar de { $variable }.

lesson-ask-removed = ¿Cuál de estas producciones elimina este paso?
lesson-kept-start = { $rule } se queda, porque el símbolo inicial puede conservar su producción ε.
lesson-kept-empty = { $rule } se queda. Es una producción ε, y este paso solo elimina producciones unitarias.
lesson-kept-not-empty = { $rule } se queda, porque su lado derecho no es ε.
lesson-kept-terminal = { $rule } se queda. Su lado derecho es un terminal, así que no es una producción unitaria.
lesson-kept-longer = { $rule } se queda. Su lado derecho tiene { $count } símbolos, así que no es una producción unitaria.

lesson-ask-cycle = ¿Cuál de estas producciones forma parte de un ciclo de producciones unitarias?
lesson-cycle = { $rule } lleva de { $variable } a { $target }, y hay producciones unitarias que llevan de { $target } de vuelta a { $variable }.
lesson-cycle-alone = { $rule } lleva de { $variable } directamente a { $variable }, así que esta producción es un ciclo por sí sola.
lesson-no-way-back = Esta producción unitaria lleva de { $variable } a { $target }, pero ninguna secuencia de producciones unitarias lleva de { $target } de vuelta a { $variable }.
lesson-not-unit = { $rule } no es una producción unitaria, porque su lado derecho no es una sola variable.

lesson-ask-useless = ¿Cuál de estas variables es inútil?
lesson-useless-unreachable = { $variable } no es alcanzable: ninguna derivación desde el símbolo inicial { $start } llega a escribir { $variable }.
lesson-useless-not-generating = { $variable } no es generadora. Cada producción de { $variable } escribe una variable que no deriva ninguna cadena de terminales: { $obstacles }.
lesson-useless-no-rules = { $variable } no tiene producciones, así que no deriva ninguna cadena de terminales.
lesson-useful = { $variable } no es inútil. Es alcanzable mediante la producción { $used }. También es generadora: una derivación que empieza con { $rule } puede terminar en una cadena de terminales.
lesson-useful-start = { $variable } no es inútil. Es el símbolo inicial, así que es alcanzable. También es generadora: una derivación que empieza con { $rule } puede terminar en una cadena de terminales.

lesson-stands-for = La variable nueva { $variable } representa { $symbols }.
lesson-ask-replaced = ¿En qué se convierte la producción { $source }?
lesson-terminal-remains = Esta producción todavía tiene el terminal { $terminal }. El paso reemplaza todos los terminales de la producción.
lesson-terminal-lost = Esta producción ha perdido el terminal { $terminal }. La variable que representa { $terminal } debe ocupar su lugar.
lesson-order-changed = Los símbolos de esta producción están en otro orden que en { $source }. Cada variable nueva debe estar exactamente donde estaba su terminal.

lesson-rule-is-shortened = Este paso reemplaza { $source } por { $rule }.
lesson-rules-are-factored = Este paso reemplaza { $sources } por una sola producción, { $rule }.
lesson-ask-meaning = ¿Qué símbolos debe representar la variable nueva { $variable } para que se siga haciendo el trabajo de { $source }?
lesson-meaning-right = Escribe { $symbols } en lugar de { $variable } en { $rule }, y recuperas { $source }.
lesson-meaning-right-with-other = Escribe { $symbols } en lugar de { $variable } en { $rule }, y reemplaza la otra variable nueva por los símbolos que representa. Así recuperas { $source }.
lesson-meaning-wrong = Si { $variable } representara { $symbols }, entonces { $rule } haría el trabajo de { $outcome }, y no el de { $source }.

lesson-ask-merged = ¿Cuál de estas variables tiene las mismas producciones que { $variable }, si las variables fusionadas cuentan como una sola?
lesson-same-rules = { $variable } y { $kept } tienen los mismos lados derechos, si las variables fusionadas cuentan como una sola. Por eso el paso conserva { $kept } y escribe { $kept } en lugar de { $variable }.
lesson-other-rules = { $owner } tiene la producción { $rule }, y { $lacking } no tiene ninguna producción con ese lado derecho.

lesson-rule-comes-from-substituting = Cuando este paso ha reemplazado las variables anteriores, la gramática tiene la producción { $source }.
lesson-ask-tail = La producción { $source } es recursiva por la izquierda. ¿Qué producción de la variable nueva { $variable } pasa a hacer su trabajo?
lesson-tail-recursive = Este lado derecho empieza con { $variable }, así que la variable nueva también sería recursiva por la izquierda.
lesson-tail-with-first = Esta producción escribe otra { $first } cada vez que se usa. Cada uso de { $source } solo añade { $symbols }, así que la producción nueva debe omitir la primera { $first }.

lesson-ask-expanded = El lado derecho de { $source } empieza con { $first }. ¿Qué producción obtienes al reemplazar esa { $first } usando { $used }?
lesson-expanded-without-rest = Esta producción ha perdido { $symbols }. Solo se reemplaza la primera { $first }, y los símbolos que la siguen se quedan.
lesson-expanded-at-end = Los símbolos nuevos deben estar donde estaba la primera { $first }, delante de { $symbols }.
lesson-expanded-with-first = Esta producción ha conservado la primera { $first }. Los símbolos nuevos deben ocupar el lugar de esa { $first }.

lesson-ask-corner = ¿Cuál de estos símbolos es una esquina izquierda de { $variable }?
lesson-corner-directly = { $variable } tiene la producción { $rule }, cuyo lado derecho empieza con { $symbol }.
lesson-corner-indirectly = { $variable } deriva una cadena que empieza con { $first }. Después, la producción { $rule } pone { $symbol } al principio.
lesson-not-corner = Ninguna cadena que { $variable } deriva empieza con { $symbol }. Una cadena así solo puede empezar con estos símbolos: { $corners }.

lesson-ask-whether-kept = ¿Tiene la gramática la producción { $rule } después de este paso?
lesson-yes = Sí
lesson-no = No
lesson-rule-is-added = El paso añade esta producción. { $reason }
lesson-rule-is-removed = El paso elimina esta producción. { $reason }
