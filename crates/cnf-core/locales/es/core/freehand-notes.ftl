note-sign-is-arrow = «{ $sign }» se leyó como la flecha de cada producción. Si no es lo que querías, escribe -> después de cada lado izquierdo.
note-lines-have-no-arrows = Las líneas no tienen flechas, así que el primer símbolo de cada línea se leyó como el lado izquierdo de una producción. Si no es lo que querías, escribe -> después de cada lado izquierdo.
note-arrow-begins-rule = «{ $sign }» se leyó como la flecha de otra producción que empieza en medio de una línea. Por eso esa línea tiene varias producciones.
note-left-side-on-line-above = Una línea empieza con una flecha, así que el último nombre de la línea anterior se leyó como el lado izquierdo de esa flecha. Si no es lo que querías, escribe cada producción en su propia línea.
note-text-continues-line-above = «{ $text }» no tiene flecha, así que se unió al final de la línea anterior. Si es otra producción, añade una flecha. Si no forma parte de la gramática, borra esa línea.
note-lines-are-alternatives = Una línea sin flecha se leyó como otra alternativa de la producción anterior.
note-lines-continue-rule = Una línea sin flecha se unió al final de la línea anterior. No se leyó como otra alternativa.
note-sign-ends-rule = «{ $sign }» al final de una producción se leyó como puntuación, no como un terminal.
note-bracket-ends-rules = El último «{ $sign }» se leyó como el signo que cierra el conjunto de producciones, no como un terminal. La última producción termina justo antes de ese signo.
note-brackets-enclose-right-sides = Cada lado derecho empieza con «{ $sign }» y termina con el signo de cierre correspondiente. Estos signos exteriores se leyeron como puntuación, no como terminales.

note-several-grammars = Este texto tiene { $count } gramáticas. Solo se leyó la gramática { $number }.
note-another-grammar-begins = «{ $rule }» se leyó como la primera producción de otra gramática.
note-grammars-read-as-one = «{ $rule }» podría ser la primera producción de otra gramática, pero todas las producciones se leyeron como una sola gramática.
note-start-is-not-first = «{ $start }» se leyó como el símbolo inicial, aunque el lado izquierdo de la primera producción es «{ $first }».
note-start-could-be-other = «{ $name }» podría ser el símbolo inicial, pero se eligió otra variable. Para elegir «{ $name }», escribe la línea «{ "Start:" } { $name }» antes de las producciones.

note-comment-skipped = «{ $text }» se leyó como un comentario y se omitió.
note-comment-is-part-of-rule = «{ $text }» se leyó como parte de la producción, no como un comentario.
note-block-comment = «{ $sign }» se leyó como el inicio de un comentario, así que se omitió «{ $comment }».
note-set-skipped = Se omitió el conjunto «{ $name }», porque no parece contener las variables ni los terminales. Si el conjunto contiene los terminales, llámalo Σ.
note-rule-numbers-skipped = Los números como «{ $number }» al final de una producción se leyeron como su numeración y se omitieron.
note-rule-number-is-terminals = «{ $number }» al final de una producción se leyó como terminales, no como el número de la producción.
note-probabilities-are-skipped = Los números que siguen a los lados derechos se leyeron como probabilidades y se omitieron.

note-sign-separates-alternatives = «{ $sign }» se leyó como un separador de alternativas, igual que «|».
note-sign-is-not-separator = «{ $sign }» se leyó como parte de un lado derecho, no como un separador de alternativas.
note-bar-is-terminal = «|» se leyó como un terminal, no como «o», porque esta gramática parece tener cada alternativa en su propia línea.
note-operator-with-bar-is-terminal = «{ $sign }» se leyó como un solo terminal allí donde es una alternativa completa. En esos lugares no significa «o». Por ejemplo, S -> x | { $sign } | y tiene tres alternativas, y la segunda es «{ $sign }».
note-spaces-separate-alternatives = Los espacios de los lados derechos se leyeron como separadores de alternativas, igual que «|».
note-spaces-separate-symbols = Los espacios de los lados derechos se leyeron como separadores de símbolos, no de alternativas.
note-list-items-are-alternatives = Cada elemento de una lista se leyó como una alternativa distinta.
note-list-items-are-symbols = Los elementos de una lista se leyeron como los símbolos de un solo lado derecho, no como alternativas.
note-bars-could-be-lost = Cada variable tiene un solo lado derecho, y «{ $name }» no deriva ninguna cadena de terminales. Si las barras «|» entre las alternativas se perdieron al copiar la gramática, vuelve a escribirlas.

note-sign-is-empty = «{ $sign }» se leyó como la cadena vacía.
note-sign-is-empty-beside-symbols = «{ $sign }» se leyó como la cadena vacía, incluso donde aparece junto a otros símbolos.
note-capital-e-is-not-empty = «E» no se leyó como la cadena vacía, aunque en algunos cursos se escribe así. Si te refieres a la cadena vacía, escribe ε.
note-empty-spelling-is-terminal =
    { $count ->
        [one] { $names } se leyó como un terminal, no como la cadena vacía. Si te refieres a la cadena vacía, escribe ε.
       *[other] { $names } se leyeron como terminales, no como la cadena vacía. Si te refieres a la cadena vacía, escribe ε.
    }
note-letter-could-be-empty = «{ $name }» se leyó como un terminal. Pero algunos programas representan la cadena vacía con una letra, y «{ $name }» siempre aparece sin otros símbolos, igual que ε. Si te refieres a la cadena vacía, escribe ε.
note-blank-alternative = En las producciones de «{ $name }» hay una barra «|» sin nada después. Esta alternativa en blanco se leyó como ε. Si no quieres ahí una producción ε, borra la barra.
note-first-bars-ignored = Cada producción tiene una barra «|» justo después de la flecha, y estas barras se ignoraron. Por ejemplo, S -> | x significa S -> x, no S -> ε | x.
note-first-bars-follow-empty = Cada producción tiene una barra «|» justo después de la flecha. El hueco entre la flecha y la barra se leyó como ε.
note-bar-at-line-start-ignored = Una línea termina con una flecha o una barra «|», y la línea siguiente empieza con una barra. La barra de esa línea siguiente se ignoró. Por eso el hueco entre los dos signos no se leyó como una alternativa ε.

note-words-read-by-letter = Los terminales se leyeron letra por letra. Por ejemplo, xy son dos terminales, x e y.
note-words-are-symbols = Cada palabra (letras sin espacios entre ellas) se leyó como un solo símbolo. Por ejemplo, xy es un solo símbolo, no x seguido de y.
note-names-read-by-letter =
    { $count ->
        [one] { $names } se leyó letra por letra, como varios símbolos.
       *[other] { $names } se leyeron letra por letra, como varios símbolos en cada caso.
    }
note-names-are-whole-terminals =
    { $count ->
        [one] { $names } se leyó como un solo terminal, no letra por letra.
       *[other] { $names } se leyeron como un solo terminal cada uno, no letra por letra.
    }
note-terminals-look-like-several-symbols =
    { $count ->
        [one] { $names } se leyó como un solo terminal, pero parece contener varios símbolos. Si son varios símbolos, sepáralos con espacios.
       *[other] { $names } se leyeron como un solo terminal cada uno, pero parecen contener varios símbolos. Si son varios símbolos, sepáralos con espacios.
    }
note-quoted-symbols-are-one-terminal =
    { $count ->
        [one] { $names } está entre comillas, así que se leyó como un solo terminal. Si son varios símbolos, quita las comillas.
       *[other] { $names } están entre comillas, así que cada uno se leyó como un solo terminal. Si son varios símbolos, quita las comillas.
    }
note-quoted-terminal = El signo { $sign } se leyó como una comilla, no como un terminal. Por eso el texto entre dos de estos signos es un solo terminal: «{ $terminal }». Los espacios del principio y del final de ese texto forman parte del terminal.
note-name-is-split = En los lados derechos, «{ $name }» se leyó como «{ $first }» seguido de «{ $rest }», no como una sola variable.
note-name-is-not-split = En los lados derechos, «{ $name }» se leyó como una sola variable, no como «{ $first }» seguido de «{ $rest }».
note-left-side-is-one-variable = El lado izquierdo «{ $name }» se leyó como el nombre de una sola variable. Si son varios símbolos, la producción no es libre de contexto y debes reescribirla.
note-two-signs-are-one-terminal = «{ $signs }» se leyó como un solo terminal, no como dos.
note-two-signs-are-two-terminals = «{ $signs }» se leyó como dos terminales, no como uno solo.
note-sign-separates-symbols = «{ $sign }» se leyó como puntuación entre los símbolos de un lado derecho, no como un terminal.

note-sign-is-terminal = «{ $sign }» se leyó como un terminal.
note-capital-is-ordinary-word = «{ $word }» se leyó como una palabra de una oración, porque esta gramática parece generar oraciones. Por eso «{ $word }» es un terminal, no una variable.
note-undeclared-terminals =
    { $count ->
        [one] { $names } se leyó como un terminal, pero no figura en tu lista de terminales. Añade { $names } a la lista o corrige la producción.
       *[other] { $names } se leyeron como terminales, pero no figuran en tu lista de terminales. Añádelos a la lista o corrige las producciones.
    }
note-angle-brackets-are-terminals = «<» y «>» se leyeron como terminales, porque ningún lado izquierdo está escrito entre estos signos. Si forman parte del nombre de una variable, escríbelos también en el lado izquierdo.
note-arrow-is-terminal =
    { $count ->
        [one] { $names } aparece dentro de un lado derecho, y ahí se leyó como un terminal. Si ahí empieza otra producción, escríbela en su propia línea.
       *[other] { $names } aparecen dentro de lados derechos, y ahí se leyeron como terminales. Si ahí empiezan otras producciones, escribe cada una en su propia línea.
    }
note-terminals-only-end-rules =
    { $count ->
        [one] { $names } se leyó como un terminal, pero solo aparece al final de las producciones. Si este signo es solo puntuación, bórralo.
       *[other] { $names } se leyeron como terminales, pero solo aparecen al final de las producciones. Si estos signos son solo puntuación, bórralos.
    }
note-terminals-could-be-markup =
    { $count ->
        [one] { $names } se leyó como un terminal, pero podría ser puntuación o formato que se copió con la gramática. Borra los signos que no formen parte de la gramática.
       *[other] { $names } se leyeron como terminales, pero podrían ser puntuación o formato que se copió con la gramática. Borra los signos que no formen parte de la gramática.
    }
note-terminals-could-be-comment =
    { $count ->
        [one] { $names } se leyó como un terminal. Si esta palabra es un comentario, escribe // delante.
       *[other] { $names } se leyeron como terminales. Si estas palabras son un comentario, escribe // delante.
    }
note-unmatched-brackets =
    { $count ->
        [one] { $names } se leyó como un terminal, pero su pareja no aparece en ninguna producción. Si es un error, añade el signo que falta o borra { $names }.
       *[other] { $names } se leyeron como terminales, pero sus parejas no aparecen en ninguna producción. Si es un error, añade los signos que faltan o borra los que sobran.
    }
note-lookalike-letters =
    { $count ->
        [one] { $names } aparece como letra latina y también como una letra cirílica o griega de igual aspecto. Las dos letras se leyeron como terminales distintos. Si son el mismo terminal, vuelve a escribir la letra en todas partes con un solo alfabeto.
       *[other] { $names } aparecen como letras latinas y también como letras cirílicas o griegas de igual aspecto. Las letras de alfabetos distintos se leyeron como terminales distintos. Si no es lo que querías, vuelve a escribir estas letras en todas partes con un solo alfabeto.
    }

note-operators-are-ebnf = Los paréntesis, los corchetes, las llaves y los signos * + ? se leyeron como operadores de la notación EBNF, salvo si están entre comillas. Por ejemplo, [x] significa «x o nada», y x* repite x. Los operadores se reemplazaron por producciones normales, que pueden usar variables nuevas.
note-some-signs-are-ebnf = En algunos lugares, «{ $signs }» se leyó como en la notación EBNF. En EBNF, (x | y) significa «x o y», x? significa «x o nada», y x* repite x. Esas expresiones se reemplazaron por producciones normales, que pueden usar variables nuevas.
note-operators-are-terminals = Los paréntesis, corchetes, llaves, comas y signos * + ? que hubiera se leyeron como terminales. En la notación EBNF serían operadores: por ejemplo, [x] significaría «x o nada», y x* repetiría x.
note-commas-are-ebnf = Las comas que no están entre comillas se leyeron como puntuación entre símbolos, como en la notación EBNF. Estas comas no son terminales.
note-dash-makes-range = «{ $range }» se leyó como un rango, con una alternativa por cada valor del rango. El signo «-» no se leyó como un terminal.
note-bracket-begins-character-set = «{ $range }» se leyó como la elección de un carácter de un conjunto. El signo «[» no se leyó como un terminal.
note-dots-are-terminal = «{ $dots }» se leyó como un terminal, no como un rango. Si te refieres a un rango, escribe su primer y su último valor como alternativas, como en a | ... | z.
note-caret-is-power = «^» se leyó como una potencia, que repite el símbolo anterior. Por ejemplo, a^3 significa aaa.
