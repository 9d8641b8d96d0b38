note-garbled-characters-restored = Algunos caracteres estaban dañados por una codificación de texto incorrecta y se restauraron. Si algún símbolo sigue mal, vuelve a escribirlo.
note-comment-signs-ignored = Todas las líneas empiezan con un signo de comentario. Esos signos se ignoraron, así que las líneas se leyeron como la gramática. Borra las líneas que no formen parte de la gramática.
note-fragments-joined = El texto tiene solo unos pocos símbolos en cada línea, así que las líneas se unieron para formar producciones. Si alguna producción quedó mal, escríbela en una sola línea.
note-columns-matched = El texto enumera primero todos los lados izquierdos y después todos los lados derechos. Las dos listas se emparejaron en orden. Si alguna producción quedó mal, escribe cada producción en su propia línea.
note-spaced-name-is-variable = «{ $name }» es el lado izquierdo de una producción, así que también se leyó como una sola variable en los lados derechos. Si en algún lado derecho «{ $name }» son dos símbolos, dale otro nombre a la variable.
note-pdf-arrow = «!» se leyó como una flecha, porque las flechas que se copian de un PDF suelen convertirse en «!». Si «!» es un terminal, escribe cada flecha como ->.
note-pdf-bar = «j» se leyó como la barra «|» que separa alternativas, porque las barras que se copian de un PDF suelen convertirse en «j».
note-latex-braces = Las llaves «{ "{" }» y «{ "}" }» se leyeron como signos de agrupación de LaTeX, no como terminales. En LaTeX, una llave que es un terminal se escribe \{ "{" } o \{ "}" }.

note-latex-commands-are-arrows =
    { $count ->
        [one] El comando de LaTeX { $names } no está definido en este texto y se leyó como una flecha. Si no es lo que querías, reemplázalo por el símbolo correcto.
       *[other] Los comandos de LaTeX { $names } no están definidos en este texto y se leyeron como flechas. Si no es lo que querías, reemplaza cada comando por el símbolo correcto.
    }
note-latex-commands-are-bars =
    { $count ->
        [one] El comando de LaTeX { $names } no está definido en este texto y se leyó como la barra «|» que separa alternativas. Si no es lo que querías, reemplázalo por el símbolo correcto.
       *[other] Los comandos de LaTeX { $names } no están definidos en este texto y se leyeron como la barra «|» que separa alternativas. Si no es lo que querías, reemplaza cada comando por el símbolo correcto.
    }
note-latex-commands-are-empty =
    { $count ->
        [one] El comando de LaTeX { $names } no está definido en este texto y se leyó como la cadena vacía. Si no es lo que querías, reemplázalo por el símbolo correcto.
       *[other] Los comandos de LaTeX { $names } no están definidos en este texto y se leyeron como la cadena vacía. Si no es lo que querías, reemplaza cada comando por el símbolo correcto.
    }
note-latex-commands-are-fonts =
    { $count ->
        [one] El comando de LaTeX { $names } no está definido en este texto y se leyó como un cambio de tipo de letra. Solo se conservó el texto entre sus llaves. Si no es lo que querías, reemplázalo por los símbolos correctos.
       *[other] Los comandos de LaTeX { $names } no están definidos en este texto y se leyeron como cambios de tipo de letra. Solo se conservó el texto entre sus llaves. Si no es lo que querías, reemplaza cada comando por los símbolos correctos.
    }
