format-rule-example = En { $format }, una producción se escribe así: { $example }

error-unsupported-format =
    { $format ->
        [Menhir] Este texto parece una gramática de ocamlyacc o Menhir.
        [FCFG] Este texto parece una gramática de rasgos de NLTK.
        [DCG] Este texto parece una gramática de cláusulas definidas (DCG) de Prolog.
        [PEG] Este texto parece una gramática de expresiones de análisis sintáctico (PEG).
       *[other] Este texto parece una gramática en el formato { $format }.
    } CNF Playground no puede leer ese formato. Reescribe cada producción de esta forma: { "S -> 'a' S | 'b'" }

error-unexpected-text = «{ $text }» no puede ir en este lugar. { $advice }
error-incomplete-rule = Falta algo después de «{ $text }». { $advice }
error-unclosed-text = El signo que hay aquí abre un texto entre comillas, un comentario, un patrón o un bloque, pero nada lo cierra. Añade el signo de cierre correspondiente. Por ejemplo, cierra ' con ', { "{" } con { "}" } y /* con */.
error-unclosed-group = A este signo de apertura le falta su signo de cierre. Añade el signo de cierre antes del final de la producción.

error-invalid-repetition-count = El número de repeticiones está fuera del intervalo permitido. Escribe un número entero entre 0 y { $limit }.
error-reversed-repetition-counts = El primer número de repeticiones es mayor que el segundo. Escribe primero el número menor.
error-expansion-too-large = La gramática es demasiado grande al desarrollar sus repeticiones y plantillas. El límite es de { $limit } bytes. Usa menos repeticiones, o menos plantillas dentro de otras plantillas.

note-not-in-expected-format = El nombre del archivo sugiere el formato { $format }, pero la línea { $line } no sigue ese formato. Por eso el archivo se leyó como producciones simples.
note-imports-not-read = Esta gramática importa producciones de otro archivo, y ese archivo no se leyó. Para incluir las producciones importadas, pégalas en este texto.
note-patterns-are-terminals =
    { $count ->
        [one] El patrón { $names } se leyó como un solo símbolo terminal. Las cadenas que describe el patrón no se escribieron como producciones.
       *[other] Cada uno de los patrones { $names } se leyó como un solo símbolo terminal. Las cadenas que describen los patrones no se escribieron como producciones.
    }
note-terminals-keep-quotes =
    { $count ->
        [one] El símbolo terminal { $names } conserva las comillas como parte de su nombre, porque otro símbolo terminal tiene el mismo nombre sin comillas.
       *[other] Los símbolos terminales { $names } conservan las comillas como parte de sus nombres, porque otros símbolos terminales tienen los mismos nombres sin comillas.
    }

note-read-as-yacc = El texto se reconoció como un archivo de yacc. Se omitieron las acciones (el código entre llaves), los tipos y las declaraciones de precedencia que hubiera.
note-yacc-conditions-skipped = Se omitieron las líneas { "#if" }, así que la gramática tiene las producciones de todas las ramas de cada { "#if" }.
note-not-strict-yacc = Una producción tiene «{ $text }» en un lugar donde yacc no lo permite. Por eso las producciones se leyeron como producciones simples, no como producciones de yacc.
note-several-start-variables = El archivo declara varios símbolos iniciales, pero una gramática tiene un solo símbolo inicial. Se usó la primera variable después de { "%start" }.

note-read-as-antlr = El texto se leyó como una gramática de ANTLR 4. Cada token es un símbolo terminal, así que se omitieron las reglas léxicas que hubiera. También se omitieron las acciones y los predicados (el código entre llaves).
error-only-lexer-rules = Esta gramática de ANTLR solo tiene reglas léxicas, cuyos nombres empiezan con mayúscula. Abre el archivo que tiene las reglas sintácticas, cuyos nombres empiezan con minúscula.
note-read-as-lark = El texto se leyó como una gramática de Lark. Cada token (un nombre en mayúsculas) es un símbolo terminal, así que se omitieron las definiciones de tokens que hubiera. También se omitieron las líneas { "%ignore" }.
error-only-tokens = Esta gramática de Lark solo tiene tokens, cuyos nombres están en mayúsculas. Abre el archivo que tiene las producciones, cuyos nombres están en minúsculas.
error-rule-inside-token = En Lark, «{ $token }» es un token, porque su nombre está en mayúsculas. La definición de un token no puede usar una variable ni el propio token, así que «{ $name }» no puede ir aquí. Para que «{ $token }» sea una variable, escribe su nombre en minúsculas.
error-wrong-template-arguments =
    { $count ->
        [one] La plantilla «{ $name }» tiene { $count } parámetro. Dale aquí exactamente { $count } argumento.
       *[other] La plantilla «{ $name }» tiene { $count } parámetros. Dale aquí exactamente { $count } argumentos.
    }

note-variables-defined-again =
    { $count ->
        [one] La variable { $names } está definida en varios lugares. La gramática tiene las producciones de todos esos lugares.
       *[other] Cada una de las variables { $names } está definida en varios lugares. La gramática tiene las producciones de todos esos lugares.
    }
note-character-set = «{ $text }» se leyó como un conjunto de caracteres, no como una parte opcional. Por ejemplo, el conjunto [xy] significa «x o y».

error-unknown-directive = En NLTK, una línea que empieza con «%» debe indicar el símbolo inicial. Elimina esta línea, o escríbela así: { "%start S" }
error-not-nltk-rule = Esta línea no es una producción. { $advice }
error-unclosed-nltk-quote = Esta comilla no se cierra. Añade la comilla de cierre en la misma línea.
error-unquoted-terminal = En NLTK, «{ $text }» no puede ir sin comillas en una producción. Si «{ $text }» es un símbolo terminal, ponlo entre comillas.
note-nltk-probabilities-skipped = Los números entre corchetes se leyeron como las probabilidades de las producciones, y se omitieron.
fix-keep-probabilities = Conservar los números

error-damaged-jflap-file = Este archivo de JFLAP está dañado o incompleto, porque no es XML bien formado. Vuelve a guardar la gramática en JFLAP y abre el archivo nuevo.
error-not-jflap-file = Este texto XML no es un archivo de JFLAP. Abre una gramática guardada con JFLAP, o escribe las producciones.
error-not-jflap-grammar = Este archivo de JFLAP contiene un autómata u otra estructura («{ $kind }»), y no una gramática. Abre un archivo de JFLAP que contenga una gramática.
error-empty-jflap-file = No hay producciones en este archivo de JFLAP. Añade las producciones en JFLAP y vuelve a guardar el archivo.
error-jflap-left-side-not-variable = El lado izquierdo «{ $text }» no es una variable. En JFLAP, una variable es una letra mayúscula. Escribe una variable en el lado izquierdo.
error-jflap-not-context-free = El lado izquierdo «{ $text }» tiene varios símbolos, así que la gramática no es libre de contexto. Escribe exactamente una variable en el lado izquierdo de cada producción.
error-xml-too-deep = Este archivo tiene demasiados elementos XML unos dentro de otros. El límite es de { $limit } niveles de elementos XML. Vuelve a guardar la gramática en JFLAP y abre el archivo nuevo.
error-jflap-symbols-too-slow = Dividir en símbolos las producciones de este archivo de JFLAP tarda demasiado. El límite es de { $limit } operaciones. Usa menos símbolos, o nombres más cortos para los símbolos.
note-jflap-start-variable = El símbolo inicial es { $name }, porque la primera producción es de { $name }. JFLAP 7 elige lo mismo, pero JFLAP 8 usaría S como símbolo inicial.
note-jflap-spaces-skipped = Se omitieron los espacios dentro de las producciones. JFLAP leería cada espacio como un símbolo terminal.
note-jflap-empty-sign = «{ $sign }» se leyó como la cadena vacía. En cambio, JFLAP leería «{ $sign }» como un símbolo terminal. Para escribir la cadena vacía en JFLAP, deja en blanco el lado derecho.
note-jflap-bar = «|» se leyó como un símbolo terminal, porque así lo lee JFLAP. Para dar varias producciones a una variable en JFLAP, escribe cada producción en su propia fila.

error-incomplete-json = Este texto JSON termina antes de tiempo. Copia el texto completo, incluida su última «{ "}" }».
error-invalid-json = Este texto no es JSON válido. Busca cerca de este lugar una coma, una comilla, un corchete o una llave que falte o sobre.
error-json-not-grammar = Este texto JSON no es una gramática, porque en este lugar un campo falta, está repetido o tiene un valor incorrecto. Una gramática en JSON se escribe así: { $example }
error-newer-json-version = Este archivo tiene la versión de formato { $version }, pero esta versión de CNF Playground solo lee hasta la versión de formato { $newest }. Abre el archivo con una versión más reciente de CNF Playground.
