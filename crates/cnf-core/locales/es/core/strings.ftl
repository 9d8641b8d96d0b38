string-remark-language-empty = El lenguaje es vacío, así que la gramática no genera ninguna cadena.
string-remark-unknown-symbol = «{ $symbol }» no es un terminal de esta gramática. Comprueba si la cadena tiene una errata.
string-remark-empty-string-dropped = Tu gramática genera ε. La gramática convertida no, porque la definición elegida no permite ninguna producción ε.
string-remark-one-terminal = «{ $terminal }» se leyó como un solo terminal. Si querías escribir varios terminales, sepáralos con espacios.
error-cyk-needs-normal-form = El algoritmo CYK necesita una gramática en forma normal de Chomsky, pero tu orden de pasos no la produce. Añade los pasos que faltan o elige un método estándar.

unambiguous-empty = El lenguaje es vacío, así que ninguna cadena tiene un árbol sintáctico.
unambiguous-finite = El lenguaje es finito. Se comprobaron todas sus cadenas, y cada una tiene exactamente un árbol sintáctico.
unambiguous-ll = En una derivación por la izquierda de una cadena, el siguiente terminal de la cadena (o el final de la cadena) siempre determina qué producción usar. Por eso ninguna cadena tiene dos árboles sintácticos. Una gramática con esta propiedad se llama LL(1).
unambiguous-lr = Lee una cadena de izquierda a derecha y construye su árbol sintáctico desde las hojas. La parte ya leída y el siguiente terminal siempre determinan si hay que usar una producción, y cuál. Por eso ninguna cadena tiene dos árboles sintácticos. Una gramática con esta propiedad se llama LR(1).
unambiguous-lr-reversed = Lee una cadena de derecha a izquierda y construye su árbol sintáctico desde las hojas. La parte ya leída y el siguiente terminal siempre determinan si hay que usar una producción, y cuál. Por eso ninguna cadena tiene dos árboles sintácticos. Es la propiedad llamada LR(1), pero en el sentido contrario.
unambiguous-ends = Supón que una variable de un árbol sintáctico deriva cierta subcadena. El primer terminal, el último terminal y la longitud de la subcadena determinan qué producción usa la variable. En el lado derecho de esa producción, cada símbolo, salvo quizá uno, siempre deriva cadenas de una longitud fija. Por eso las longitudes determinan qué parte de la subcadena deriva cada símbolo. Nunca hay elección, así que ninguna cadena tiene dos árboles sintácticos.
note-rule-repeated = La producción { $rule } está escrita más de una vez. Se contó una sola vez.
