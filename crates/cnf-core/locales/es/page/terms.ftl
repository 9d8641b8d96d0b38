term-example = Un ejemplo, de otra gramática:

term-variable = Variable | variables | no terminal | no terminales
term-variable-meaning = Un símbolo que una producción puede reemplazar. Algunos libros lo llaman no terminal. Esta página escribe las variables en cursiva.
term-variable-example = En `S → aSb`, el símbolo `S` es una variable.

term-terminal = Terminal | terminales
term-terminal-meaning = Un símbolo que ninguna producción reemplaza. Las cadenas del lenguaje están formadas por terminales.
term-terminal-example = En `S → aSb`, los símbolos `a` y `b` son terminales.

term-start = Símbolo inicial
term-start-meaning = La variable con la que empieza toda derivación de una cadena del lenguaje.
term-start-example = Si `S` es el símbolo inicial de `S → aB` y `B → b`, entonces `ab` está en el lenguaje y `b` no.

term-left-side = Lado izquierdo | lados izquierdos
term-left-side-meaning = La variable que está antes de la flecha de una producción.
term-left-side-example = El lado izquierdo de `S → aSb` es `S`.

term-right-side = Lado derecho | lados derechos
term-right-side-meaning = Los símbolos que están después de la flecha de una producción. Una barra separa los lados derechos de producciones distintas.
term-right-side-example = `S → aSb | c` son dos producciones. Sus lados derechos son `aSb` y `c`.

term-derivation = Derivación | derivaciones | derivar | deriva | derivan | derive | deriven | derivando | derivada | derivadas
term-derivation-meaning = Una secuencia de pasos, cada uno de los cuales reemplaza una variable por uno de sus lados derechos. Una variable deriva todas las cadenas que esos pasos pueden producir a partir de esa variable.
term-derivation-example = Con las producciones `S → aSb | c`, la derivación `S ⇒ aSb ⇒ acb` muestra que `S` deriva `acb`.

term-empty-string = Cadena vacía
term-empty-string-meaning = La cadena que no tiene ningún símbolo. Se escribe ε.
term-empty-string-example = `aεb` es la misma cadena que `ab`.

term-language = Lenguaje
term-language-meaning = El conjunto de todas las cadenas de terminales que deriva el símbolo inicial.
term-language-example = El lenguaje de `S → aSb | c` tiene las cadenas `c`, `acb`, `aacbb`, etcétera.

term-nullable = Variable anulable | variables anulables | anulable | anulables
term-nullable-meaning = Una variable es anulable si puede derivar la cadena vacía ε, en un paso o en varios pasos.
term-nullable-example = Con las producciones `A → BB` y `B → ε`, la variable `B` es anulable. También lo es `A`, porque `A ⇒ BB ⇒ B ⇒ ε`.

term-empty-rule = Producción ε | producciones ε
term-empty-rule-meaning = Una producción cuyo lado derecho es la cadena vacía ε. La producción borra su variable.
term-empty-rule-example = `B → ε` es una producción ε. Convierte `aBc` en `ac`.

term-unit-rule = Producción unitaria | producciones unitarias
term-unit-rule-meaning = Una producción cuyo lado derecho es una variable y nada más.
term-unit-rule-example = `A → B` es una producción unitaria. `A → b` no lo es, porque `b` es un terminal.

term-unit-cycle = Ciclo de producciones unitarias | ciclos de producciones unitarias
term-unit-cycle-meaning = Una secuencia de producciones unitarias que lleva de una variable a esa misma variable. Una producción unitaria tiene una sola variable como lado derecho.
term-unit-cycle-example = `A → B` y `B → A` forman un ciclo.

term-long-rule = Producción larga | producciones largas
term-long-rule-meaning = Una producción que tiene tres o más símbolos en su lado derecho.
term-long-rule-example = `S → aSb` es una producción larga. `S → AB` no lo es.

term-useless = Variable inútil | variables inútiles | inútil | inútiles
term-useless-meaning = Una variable es inútil si no aparece en ninguna derivación de una cadena de terminales desde el símbolo inicial.
term-useless-example = Con las producciones `S → a | A`, `A → aA` y `B → b`, la variable `A` es inútil porque no deriva ninguna cadena de terminales. `B` es inútil porque `S` nunca lleva a `B`.

term-generating = Variable generadora | variables generadoras | generadora | generadoras | generador | generadores
term-generating-meaning = Una variable es generadora si deriva al menos una cadena de terminales. La cadena vacía también cuenta.
term-generating-example = Si la única producción de `A` es `A → aA`, entonces `A` no es generadora: cada paso deja otra `A`.

term-reachable = Variable alcanzable | variables alcanzables | alcanzable | alcanzables | inalcanzable | inalcanzables
term-reachable-meaning = Una variable es alcanzable si aparece en alguna derivación desde el símbolo inicial.
term-reachable-example = Con las producciones `S → aA`, `A → a` y `B → b`, la variable `A` es alcanzable desde `S`, y `B` no.

term-closure = Clausura
term-closure-meaning = La gramática junto con todos sus atajos. Un atajo es una producción nueva que ahorra un uso de una producción ε o de una producción unitaria.
term-closure-example = La clausura de `S → aB` y `B → ε` tiene además el atajo `S → a`.

term-left-recursion = Recursión por la izquierda | recursiva por la izquierda | recursivas por la izquierda
term-left-recursion-meaning = Una variable es recursiva por la izquierda si deriva, en uno o más pasos, una cadena que empieza con esa misma variable.
term-left-recursion-example = La producción `A → Ab` hace que `A` sea recursiva por la izquierda. Lo mismo hacen las dos producciones `A → Bc` y `B → Ad`, porque `A ⇒ Bc ⇒ Adc`.

term-hidden-recursion = Recursión oculta por la izquierda
term-hidden-recursion-meaning = La recursión por la izquierda que solo aparece después de que las variables de delante hayan derivado ε.
term-hidden-recursion-example = Con las producciones `A → BAc` y `B → ε`, la derivación `A ⇒ BAc ⇒ Ac` lleva de `A` a una cadena que empieza con `A`.

term-left-corner = Esquina izquierda | esquinas izquierdas
term-left-corner-meaning = Un símbolo es una esquina izquierda de una variable si la variable deriva una cadena que empieza con ese símbolo.
term-left-corner-example = Con las producciones `A → Bc` y `B → b`, tanto `B` como `b` son esquinas izquierdas de `A`.

term-leftmost = Derivación por la izquierda | derivaciones por la izquierda | derivación más a la izquierda | derivaciones más a la izquierda
term-leftmost-meaning = Una derivación en la que cada paso reemplaza la variable que está más a la izquierda.
term-leftmost-example = `S ⇒ AB ⇒ aB ⇒ ab` es una derivación por la izquierda, porque reemplaza `A` antes que `B`.

term-parse-tree = Árbol sintáctico | árboles sintácticos
term-parse-tree-meaning = Una derivación dibujada como un árbol. Los hijos de una variable son los símbolos que reemplazaron a la variable. Las hojas forman la cadena.
term-parse-tree-example = Con la producción `S → ab`, el árbol sintáctico de `ab` tiene la raíz `S` y las hojas `a` y `b`.

term-ambiguous = Gramática ambigua | ambigua | ambiguas | ambigüedad
term-ambiguous-meaning = Una gramática es ambigua si alguna cadena tiene dos árboles sintácticos distintos.
term-ambiguous-example = `S → SS | a` es ambigua. Un árbol sintáctico divide `aaa` en `aa` y `a`, y otro la divide en `a` y `aa`.

term-substring = Subcadena | subcadenas
term-substring-meaning = Una parte de una cadena, sin huecos.
term-substring-example = `ab` y `bc` son subcadenas de `abc`, y `ac` no lo es.
