option-format = El formato del archivo.
option-start = El símbolo inicial.
option-symbols = Si «{ "ab" }» son dos terminales ({ "letters" }) o un solo terminal ({ "words" }).
option-empty = Otra forma en que la gramática escribe la cadena vacía, como «{ "e" }».
option-ebnf = Lee los paréntesis, los corchetes, las llaves y * + ? como operadores de EBNF. Con { "--no-ebnf" }, son terminales.
option-slash = Lee / como separador entre lados derechos, igual que |. Con { "--no-slash" }, / es un terminal.
option-bar = Otro signo u otra palabra que separa los lados derechos, igual que |.
option-terminals = Lee este nombre como un terminal, salvo que el nombre tenga una producción.
option-variables = Lee este nombre como una variable.
option-punctuation = Lee este signo como parte de la notación, y no como un terminal. Por ejemplo, el signo puede terminar una producción o iniciar un comentario.
option-apart = En los lados derechos, lee este nombre como símbolos separados, y no como una sola variable. Por ejemplo, con { "--apart S0" }, el lado derecho 0S0 consta de los tres símbolos 0, S y 0.
option-part = Qué gramática leer, si el archivo tiene varias. La primera gramática es la 1. Con 0, todas las producciones se leen como una sola gramática.

option-form = La forma que debe tener la gramática. El valor predeterminado es «{ "chomsky" }».
option-method = El método, que decide los pasos y su orden. El valor predeterminado es «{ "sipser" }».
option-definition = La definición de la forma normal, en lugar de la propia del método. «{ "strict" }» no permite producciones ε. «{ "lenient" }» permite una producción ε para el símbolo inicial. «{ "sipser" }» también permite esa producción ε, pero prohíbe el símbolo inicial en los lados derechos.
option-new-start = Cuándo añadir un nuevo símbolo inicial: siempre, solo si el símbolo inicial está en un lado derecho ({ "if-needed" }) o solo si el símbolo inicial es anulable ({ "if-nullable" }).
option-self-loops = No añade nunca una producción unitaria de una variable a sí misma, como X → X.
option-collapse = Fusiona en una sola variable las variables de cada ciclo de producciones unitarias, como X → Y e Y → X.
option-substitute = Elimina una producción unitaria X → Y poniendo Y en lugar de X en los lados derechos, en vez de copiar a X las producciones de Y. Con «{ "if-cheaper" }», sustituye solo donde se prevé que eso añada menos producciones.
option-construction = Cómo eliminar la recursión por la izquierda. «{ "textbook" }» ordena las variables y sustituye. «{ "left-corner" }» construye producciones nuevas a partir de las esquinas izquierdas de cada variable, los símbolos por los que puede empezar una cadena que la variable deriva. Solo el resultado de «{ "textbook" }» puede ser exponencialmente grande.
option-variable-order = Las variables que se toman primero al eliminar la recursión por la izquierda, como T,E. Las demás variables siguen en el orden de la gramática.
option-empty-tail = Elimina la recursión por la izquierda sin añadir producciones ε. Por ejemplo, X → { "Xa | b" } se convierte en X → { "b | bX′" } y X′ → { "a | aX′" }.
option-prune = No elimina las variables inútiles.
option-reduced = Considera que una gramática está en la forma solo si además no tiene variables inútiles.
option-lone-terminals = Reemplaza un terminal por una variable nueva incluso en una producción como X → { "a" }, donde el terminal es todo el lado derecho.
option-split = Cómo dividir una producción larga: dar una variable nueva a todos los símbolos menos el primero ({ "right" }), a todos menos el último ({ "left" }) o a cada par de símbolos ({ "pairs" }).
option-split-first = Divide las producciones largas antes de reemplazar los terminales.
option-share = Qué variables nuevas se pueden reutilizar cuando varias producciones necesitan una variable para los mismos símbolos: todas ({ "all" }, el valor predeterminado), solo las que reemplazan un terminal ({ "terminals" }) o ninguna ({ "none" }).
option-names = Cómo nombrar las variables nuevas: con subíndices, como en S_0, o con letras mayúsculas que la gramática no usa.
option-steps = Tu propio orden de pasos, como { "start,del,unit,term,bin" }.
option-max-rules = El número máximo de producciones que puede tener la gramática después de un paso, en lugar del límite habitual.

option-require-exact = Con { "--step" }, acepta solo la gramática que produce el algoritmo. Sin esta opción, se acepta cualquier resultado correcto del paso.
option-detail = Cuánto muestra la solución paso a paso: los cambios de cada variable ({ "brief" }, el valor predeterminado), una frase por cada cambio ({ "log" }), o esas frases y toda la gramática después de eliminar cada producción ({ "grammars" }).
option-max-length = La longitud de las cadenas más largas que se prueban.
option-ignore-empty = Ignora la cadena vacía al comparar los dos lenguajes.
option-difficulty = La dificultad del ejercicio. El valor predeterminado es «{ "easy" }».

menu-as-in-the-method = como en el método elegido

menu-definition = Definición
menu-definition-strict = estricta (sin producción ε)
menu-definition-sipser = de Sipser
menu-definition-lenient = flexible (permite S → ε)
menu-definition-hint = Sea S el símbolo inicial. La definición flexible y la de Sipser permiten S → ε. La de Sipser, además, prohíbe S en los lados derechos.

menu-new-start = Nuevo símbolo inicial
menu-new-start-always = añadir siempre
menu-new-start-if-needed = si S está en un lado derecho
menu-new-start-if-nullable = si S es anulable
menu-new-start-hint = Si el símbolo inicial es S, este paso añade un nuevo símbolo inicial S₀ y la producción S₀ → S. La variable S es anulable si deriva ε.

menu-self-loops = Producciones como X → X
menu-self-loops-usual = añadir y eliminar después
menu-self-loops-never = no añadir nunca
menu-self-loops-hint = Un paso puede crear una producción unitaria de una variable a sí misma. Esa producción no afecta al lenguaje.

menu-collapse = Ciclos de producciones unitarias
menu-collapse-usual = conservar las variables
menu-collapse-merge = fusionar en una sola variable
menu-collapse-hint = Por ejemplo, X → Y e Y → X forman un ciclo. X e Y derivan las mismas cadenas, así que una sola variable puede reemplazar a ambas.

menu-substitute = Producciones unitarias
menu-substitute-always = eliminar por sustitución
menu-substitute-if-cheaper = sustituir si así crece menos
menu-substitute-hint = Lo habitual para eliminar X → Y es copiar a X las producciones de Y. La sustitución, en cambio, copia las producciones que usan X: de Z → { "aX" } se obtiene la copia Z → { "aY" }.

menu-construction = Algoritmo
menu-construction-usual = ordenar y sustituir
menu-construction-left-corner = usar esquinas izquierdas
menu-construction-hint = La mayoría de los libros eliminan la recursión por la izquierda ordenando las variables y sustituyendo. El resultado puede ser exponencialmente grande. Construir las producciones nuevas a partir de las esquinas izquierdas evita ese crecimiento. Una esquina izquierda de una variable es un símbolo por el que puede empezar una cadena que la variable deriva.

menu-empty-tail = Variables nuevas
menu-empty-tail-usual = con producción ε
menu-empty-tail-without = sin producción ε
menu-empty-tail-hint = Por ejemplo, con producción ε, X → { "Xa | b" } se convierte en X → { "bX′" } y X′ → { "aX′" } | ε. Sin producción ε, el resultado es X → { "b | bX′" } y X′ → { "a | aX′" }.

menu-useless = Variables inútiles
menu-useless-remove = eliminar
menu-useless-keep = conservar
menu-useless-forbid = eliminar y prohibir al corregir
menu-useless-hint = Considera todas las derivaciones que empiezan en el símbolo inicial y acaban solo con terminales. Una variable es inútil si no aparece en ninguna.

menu-lone-terminals = Producciones como X → { "a" }
menu-lone-terminals-usual = conservar el terminal
menu-lone-terminals-replace = reemplazar también el terminal
menu-lone-terminals-hint = Algunos cursos reemplazan cada terminal por una variable nueva, así que X → { "a" } se convierte en X → Z y Z → { "a" }. La producción unitaria X → Z se elimina después.

menu-split = Dividir las producciones largas
menu-split-right = desde la derecha
menu-split-left = desde la izquierda
menu-split-pairs = por pares
menu-split-hint = Por ejemplo, en X → PQRT una variable nueva reemplaza QRT (desde la derecha), PQR (desde la izquierda) o cada uno de los pares PQ y RT (por pares).

menu-split-first = Reemplazar los terminales
menu-split-first-usual = antes de dividir producciones
menu-split-first-after = después de dividir producciones
menu-split-first-hint = Este paso da a un terminal su propia variable. Por ejemplo, X → { "aY" } se convierte en X → ZY y Z → { "a" }.

menu-share = Reutilizar las variables nuevas
menu-share-usual = siempre
menu-share-terminals = solo para los terminales
menu-share-none = nunca
menu-share-hint = Si dos producciones necesitan una variable nueva para los mismos símbolos, pueden compartir una variable, o cada producción puede tener la suya.

menu-names = Nombres de las variables nuevas
menu-names-usual = con subíndices
menu-names-letters = letras mayúsculas sin usar
menu-names-hint = Una variable nueva puede tener un nombre como S₀, o una letra mayúscula que tu gramática no usa.
