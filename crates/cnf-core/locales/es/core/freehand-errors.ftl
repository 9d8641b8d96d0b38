freehand-rule-example = Escribe una producción en cada línea, por ejemplo S -> aSb | ε.
error-language-instead-of-grammar = Este texto describe un lenguaje, pero aquí hace falta una gramática. Escribe producciones que generen el lenguaje. Pon una producción en cada línea, al estilo de S -> aSb | ε.
error-data-without-rules = Este texto parece contener datos de un programa, pero no se encontraron producciones en los datos. Enumera los lados derechos de cada variable, como en { "{\"S\": [\"aSb\", \"\"]}" }.
error-line-is-not-rule = Esta línea no es una producción. Escribe una variable, una flecha y un lado derecho, como en S -> aSb. Si la línea es un comentario, empiézala con #.
error-no-such-grammar =
    { $count ->
        [one] No existe la gramática { $number }, porque este texto solo tiene una gramática. Elige la gramática 1.
       *[other] No existe la gramática { $number }, porque este texto solo tiene { $count } gramáticas. Elige un número del 1 al { $count }.
    }

error-missing-left-side = Esta producción no tiene lado izquierdo. Empieza la línea con una variable y una flecha, como en S -> aSb.
error-left-side-has-several-symbols = El lado izquierdo «{ $left }» tiene varios símbolos, así que la gramática no es libre de contexto. Escribe una sola variable antes de la flecha. Si «{ $left }» es el nombre de una variable, escríbelo como <{ $left }>.
error-left-side-is-list = El lado izquierdo «{ $left }» es una lista, pero un lado izquierdo debe ser una sola variable. Escribe una producción aparte para cada variable.
error-left-side-is-not-one-variable = El lado izquierdo «{ $left }» no es una única variable. Escribe una sola variable antes de la flecha. Si la línea empieza con una etiqueta, como «Regla 1», pon dos puntos después de la etiqueta.
error-left-side-is-not-variable = El lado izquierdo «{ $left }» no es una variable. Escribe una variable, por ejemplo una letra mayúscula, antes de la flecha.
error-left-side-has-latex-command = El lado izquierdo «{ $left }» contiene un comando de LaTeX que no se reconoce. Escribe solo el nombre de la variable antes de la flecha.

error-lone-quote = Esta comilla nunca se cierra. Añade la comilla de cierre. Si la comilla es un símbolo terminal, escribe "'" o '"'.
error-unknown-latex-command = Este comando de LaTeX no se reconoce. Reemplaza el comando por el símbolo que quieres escribir. Si la barra invertida forma parte de un terminal, pon ese terminal entre comillas.
error-minus-among-quoted-terminals = En la notación EBNF, «-» significa «excepto», y este operador no se admite. En su lugar, enumera las alternativas permitidas. Si «-» es un terminal, ponlo entre comillas.
error-lost-character = Aquí hay un carácter que se dañó al copiar el texto. Borra el carácter dañado y escribe el símbolo correcto.
error-control-character = Aquí hay un carácter de control invisible. Borra el carácter. Si el texto original tiene ε en este lugar, escribe ε.
error-unclear-dots = No está claro qué alternativas representan estos puntos suspensivos. Escribe todas las alternativas. Para un rango de letras o números, puedes escribir el primer valor y el último, como en a | ... | z.

error-ranges-too-large = Esta gramática es demasiado grande al desarrollar sus rangos, como a-z. El límite es de { $limit } producciones. Usa menos rangos o rangos más cortos.
error-powers-too-large = Esta gramática es demasiado grande al desarrollar sus potencias, como a^3. El límite es de { $limit } palabras y signos entre todos los lados derechos. Usa potencias más pequeñas.
