fault-at = Línea { $line }, columna { $column }: { $fault }

error-unknown-value = «{ $value }» no es uno de los valores posibles. Elige { $values }.
error-wrong-choice = La opción «{ $name }» tiene un valor incorrecto. { $reason }
error-unknown-lang = No hay traducción para el idioma «{ $tag }». Elige { $tags }.
error-mistyped-arrow = «{ $sign }» no es una flecha, así que esta línea no es una producción. Escribe «{ $arrow }», como en las demás producciones.

error-other = { $text }
error-limit-other = Esto es demasiado grande. El límite es de { $limit } { $what }.

note-skipped =
    { $count ->
        [one] Se omitió { $texts }, porque no es una producción.
       *[other] Se omitieron { $texts }, porque no son producciones.
    }
note-names-without-rules-are-terminals =
    { $count ->
        [one] { $names } no tiene producciones, así que se leyó como un símbolo terminal.
       *[other] { $names } no tienen producciones, así que se leyeron como símbolos terminales.
    }

fix-make-terminals =
    { $count ->
        [one] Leer como símbolo terminal
       *[other] Leer como símbolos terminales
    }
fix-make-variables =
    { $count ->
        [one] Leer como variable
       *[other] Leer como variables
    }
