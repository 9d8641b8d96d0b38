lesson-opening =
    { $form ->
        [greibach] ¿Qué es la forma normal de Greibach?
        [no-left-recursion] ¿Qué es la recursión por la izquierda?
       *[chomsky] ¿Qué es la forma normal de Chomsky?
    }
lesson-use =
    { $form ->
        [greibach] Esta forma es útil porque cada producción escribe un terminal, al principio. Así, una derivación escribe una cadena de izquierda a derecha, un terminal en cada paso, igual que un autómata de pila lee la cadena.
        [no-left-recursion] La recursión por la izquierda es un problema para un analizador descendente. El analizador reemplaza la variable, vuelve a encontrar la misma variable antes de haber leído un terminal y no se detiene nunca.
       *[chomsky] Esta forma es útil porque todas las producciones tienen la misma estructura sencilla. El algoritmo CYK necesita esa estructura para comprobar si una cadena está en el lenguaje, y muchas demostraciones sobre gramáticas se apoyan en ella.
    }
lesson-empty-language = El lenguaje de tu gramática es vacío, porque el símbolo inicial { $variable } no deriva ninguna cadena de terminales. Si no era tu intención, busca una producción que falte.
lesson-in-form = Tu gramática ya está en esta forma, y ningún paso la cambia. Las páginas siguientes explican por qué cada paso no tiene nada que hacer.
lesson-in-form-but-changed = Tu gramática ya está en esta forma, así que podrías parar aquí. El método no lo comprueba antes, y cambia la gramática de todos modos. Las páginas siguientes muestran cómo.
lesson-plan =
    { $count ->
        [one] { $count } producción de tu gramática incumple la forma.
       *[other] { $count } producciones de tu gramática incumplen la forma.
    } { $steps ->
        [one] La conversión tiene { $steps } paso.
       *[other] La conversión tiene { $steps } pasos, y cada paso se ocupa de un tipo de problema.
    }

lesson-breach-empty =
    { $count ->
        [one] { $rules } es una producción ε: su lado derecho es la cadena vacía.
       *[other] { $rules } son producciones ε: cada lado derecho es la cadena vacía.
    }
lesson-breach-unit =
    { $count ->
        [one] { $rules } es una producción unitaria: su lado derecho es una sola variable.
       *[other] { $rules } son producciones unitarias: cada lado derecho es una sola variable.
    }
lesson-breach-terminal =
    { $count ->
        [one] { $rules } tiene un terminal que no está solo en el lado derecho.
       *[other] { $rules } tienen un terminal que no está solo en el lado derecho.
    }
lesson-breach-long =
    { $count ->
        [one] { $rules } tiene más de dos símbolos en el lado derecho.
       *[other] { $rules } tienen más de dos símbolos en el lado derecho.
    }
lesson-breach-start =
    { $count ->
        [one] { $rules } tiene el símbolo inicial { $variable } en el lado derecho.
       *[other] { $rules } tienen el símbolo inicial { $variable } en el lado derecho.
    }
lesson-breach-variable-first =
    { $count ->
        [one] { $rules } tiene un lado derecho que empieza con una variable.
       *[other] { $rules } tienen un lado derecho que empieza con una variable.
    }
lesson-breach-late-terminal =
    { $count ->
        [one] { $rules } tiene un terminal después del primer símbolo del lado derecho.
       *[other] { $rules } tienen un terminal después del primer símbolo del lado derecho.
    }
lesson-breach-recursive =
    { $count ->
        [one] { $rules } es recursiva por la izquierda: con esta producción, el lado izquierdo deriva una cadena que empieza con la misma variable.
       *[other] { $rules } son recursivas por la izquierda: con cada una de estas producciones, el lado izquierdo deriva una cadena que empieza con la misma variable.
    }
lesson-breach-hidden =
    { $count ->
        [one] { $rules } tiene recursión oculta por la izquierda. Cuando las variables anulables de esta producción derivan ε, el lado izquierdo puede derivarse a sí mismo, o derivar una cadena que empieza con él mismo.
       *[other] { $rules } tienen recursión oculta por la izquierda. Cuando las variables anulables de estas producciones derivan ε, el lado izquierdo puede derivarse a sí mismo, o derivar una cadena que empieza con él mismo.
    }
lesson-breach-useless =
    { $count ->
        [one] { $rules } contiene una variable inútil.
       *[other] { $rules } contienen una variable inútil.
    }

lesson-detour-greibach = De camino a la forma normal de Greibach, este método convierte primero la gramática a la forma normal de Chomsky.
lesson-detour = La forma elegida no es la forma normal de Chomsky, pero la conversión toma este paso de la conversión a la forma normal de Chomsky.
lesson-for-start = En la definición de Sipser, el símbolo inicial no aparece en ningún lado derecho. La razón es que el símbolo inicial puede tener una producción ε, que solo sirve para generar la cadena vacía. Si el símbolo inicial estuviera en un lado derecho, su producción ε también podría borrar un símbolo en medio de una cadena más larga.
lesson-for-start-allowed = El símbolo inicial { $variable } aparece en un lado derecho, lo que por ahora no incumple la forma. Este paso es una precaución. Un nuevo símbolo inicial solo se usa en el primer paso de una derivación, así que una producción ε del nuevo símbolo inicial no puede borrar nada más.
lesson-for-start-unused = Este paso no corrige ninguna producción de tu gramática, porque el símbolo inicial { $variable } no aparece en ningún lado derecho. El método añade un nuevo símbolo inicial sin comprobarlo antes, lo que no hace ningún daño.
lesson-for-del = En la forma normal de Chomsky, solo el símbolo inicial puede tener una producción ε. Si una producción ε se borrara sin más, el lenguaje podría perder cadenas, así que otras producciones deben hacer su trabajo.
lesson-for-del-strict = La definición elegida de la forma normal de Chomsky no permite ninguna producción ε. Si una producción ε se borrara sin más, el lenguaje podría perder cadenas, así que otras producciones deben hacer su trabajo.
lesson-for-del-allowed = Aquí ninguna producción ε incumple la forma, porque el símbolo inicial { $variable } puede tener una producción ε. Pero { $variable } también aparece en un lado derecho, así que el paso añade de todos modos las copias que omiten variables anulables.
lesson-for-unit = La forma normal de Chomsky no permite ninguna producción unitaria. Una producción unitaria solo cambia una variable por otra, así que la primera variable puede usar directamente las producciones de la segunda variable.
lesson-for-close = La forma normal de Chomsky no permite las producciones marcadas, pero si se borraran sin más, el lenguaje podría perder cadenas. Este paso todavía no corrige nada. Añade las producciones que hacen innecesarias las producciones marcadas.
lesson-for-drop = La forma normal de Chomsky no permite las producciones marcadas. Los atajos hacen su trabajo, así que las producciones marcadas se pueden borrar.
lesson-for-prune = Una variable inútil no incumple la forma, así que este paso no es imprescindible. El paso reduce la gramática: elimina las producciones que no ayudan a derivar ninguna cadena del lenguaje.
lesson-for-prune-required = La definición elegida no permite ninguna variable inútil. Las producciones marcadas no ayudan a derivar ninguna cadena del lenguaje.
lesson-for-term = En la forma normal de Chomsky, un terminal solo puede aparecer si es el único símbolo de un lado derecho. Junto a otros símbolos, una variable debe representar al terminal.
lesson-for-term-lone = Este paso no corrige ninguna producción de tu gramática, porque cada terminal ya está solo en su lado derecho. Tus ajustes reemplazan también estos terminales, como hacen algunos cursos.
lesson-for-bin = En la forma normal de Chomsky, un lado derecho tiene como mucho dos símbolos. Por eso, varias producciones cortas deben hacer el trabajo de cada producción larga.
lesson-for-sharing = En la forma normal de Chomsky, un lado derecho tiene como mucho dos símbolos. Puede que este paso no corrija todas las producciones largas. Hace que las producciones largas compartan variables nuevas, para que el resultado tenga menos producciones.
lesson-for-merge = Dos variables con las mismas producciones no incumplen la forma, así que este paso no es imprescindible. El paso reduce la gramática.
lesson-for-collapse = La forma normal de Chomsky no permite ninguna producción unitaria. Este paso elimina solo las producciones unitarias que forman un ciclo, y así quedan menos producciones que copiar después.
lesson-for-collapse-recursion = Un ciclo de producciones unitarias es un tipo de recursión por la izquierda, porque cada variable del ciclo se deriva a sí misma. Una producción así no tiene símbolos que repetir, por lo que los ciclos se eliminan en un paso aparte.
lesson-for-substitute = La forma normal de Chomsky no permite ninguna producción unitaria. Este paso elimina producciones unitarias cambiando las producciones que usan sus lados izquierdos.
lesson-for-expose = El paso que elimina la recursión por la izquierda solo mira el primer símbolo de cada lado derecho, así que pasaría por alto la recursión oculta por la izquierda. Este paso prepara la gramática para ese paso.
lesson-for-recursion = Las producciones marcadas hacen que una variable sea recursiva por la izquierda. Las mismas cadenas se pueden derivar sin recursión por la izquierda, si primero se escriben los primeros símbolos y una variable nueva añade el resto.
lesson-for-recursion-greibach = En la forma normal de Greibach, cada lado derecho empieza con un terminal. Al sustituir la primera variable de una producción recursiva por la izquierda, la misma variable volvería a aparecer una y otra vez, así que primero hay que eliminar la recursión por la izquierda.
lesson-for-preparing-first-symbols = La gramática no tiene recursión por la izquierda. Aun así, este paso reescribe lados derechos que empiezan con una variable, porque en la forma normal de Greibach cada lado derecho empieza con un terminal.
lesson-for-lead = En la forma normal de Greibach, cada lado derecho empieza con un terminal. Por eso hay que reemplazar la variable que esté al principio de un lado derecho.

lesson-idle = Este paso no encuentra ninguna producción que pueda cambiar, así que la gramática queda como está.
lesson-idle-no-rules = A la gramática no le quedan producciones, así que este paso no tiene nada que hacer.
lesson-idle-start-unused = El símbolo inicial { $variable } no aparece en ningún lado derecho, así que no hace falta un nuevo símbolo inicial.
lesson-idle-start-not-nullable = El símbolo inicial { $variable } no es anulable, así que no hace falta un nuevo símbolo inicial.
lesson-idle-del = La gramática no tiene ninguna producción ε, así que este paso no tiene nada que hacer.
lesson-idle-del-start = La única producción ε es del símbolo inicial { $variable }, que puede conservar esa producción. No falta ninguna copia de una producción, así que este paso no tiene nada que hacer.
lesson-idle-unit = La gramática no tiene ninguna producción unitaria, así que este paso no tiene nada que hacer.
lesson-idle-substitute = Este paso no elige ninguna de las producciones unitarias para la sustitución, así que la gramática queda como está.
lesson-idle-close = Ninguna producción ε y ninguna producción unitaria da lugar a un atajo nuevo, así que este paso no tiene nada que añadir.
lesson-idle-drop = La gramática no tiene ninguna producción unitaria, ni ninguna producción ε que la forma prohíba, así que este paso no tiene nada que hacer.
lesson-idle-prune = Ninguna producción contiene una variable inútil, así que este paso no tiene nada que hacer.
lesson-idle-term = Cada terminal ya está solo en su lado derecho, así que este paso no tiene nada que hacer.
lesson-idle-bin = Ningún lado derecho tiene más de dos símbolos, así que este paso no tiene nada que hacer.
lesson-idle-factor = Este paso no encuentra producciones largas con una parte común que convenga factorizar, así que la gramática queda como está.
lesson-idle-pair = Ningún par de símbolos contiguos aparece dos veces en las producciones largas, así que este paso no tiene nada que hacer.
lesson-idle-merge = Este paso no encuentra dos variables que pueda fusionar, así que la gramática queda como está.
lesson-idle-collapse = La gramática no tiene ningún ciclo de producciones unitarias, así que este paso no tiene nada que hacer.
lesson-idle-expose = La gramática no tiene recursión oculta por la izquierda, así que este paso no tiene nada que hacer.
lesson-idle-recursion = Ninguna variable es recursiva por la izquierda, así que este paso no tiene nada que hacer.
lesson-idle-lead = Ningún lado derecho empieza con una variable, así que este paso no tiene nada que hacer.

lesson-progress =
    { $count ->
        [0] Ahora ninguna producción incumple la forma.
        [one]
            { $form ->
                [greibach] Ahora { $count } producción incumple la forma normal de Greibach.
                [no-left-recursion] Ahora { $count } producción incumple la forma.
               *[chomsky] Ahora { $count } producción incumple la forma normal de Chomsky.
            }
       *[other]
            { $form ->
                [greibach] Ahora { $count } producciones incumplen la forma normal de Greibach.
                [no-left-recursion] Ahora { $count } producciones incumplen la forma.
               *[chomsky] Ahora { $count } producciones incumplen la forma normal de Chomsky.
            }
    }
lesson-progress-later = Una producción añadida también puede incumplir la forma. Es normal, y un paso posterior se ocupa de ella.
lesson-result = El resultado
lesson-form-reached =
    { $form ->
        [greibach] La gramática ya está en forma normal de Greibach.
        [no-left-recursion] La gramática ya no tiene recursión por la izquierda.
       *[chomsky] La gramática ya está en forma normal de Chomsky.
    } { $count ->
        [one] Tiene { $count } producción.
       *[other] Tiene { $count } producciones.
    }
lesson-form-missed = Los pasos elegidos no llegan a la forma, porque las producciones marcadas todavía la incumplen. Elige un método con su orden habitual de pasos.
lesson-result-has-no-rules = El resultado no tiene producciones, así que ninguna producción incumple la forma.
lesson-same-language = Ningún paso ha cambiado el lenguaje, así que el resultado genera exactamente las mismas cadenas que tu gramática.
lesson-language-without-empty = El resultado genera las mismas cadenas que tu gramática, salvo la cadena vacía ε. Una gramática sin producciones ε no puede generar ε.
