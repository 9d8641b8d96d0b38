string-remark-language-empty = El lenguaje es vacío, así que la gramática no genera ninguna cadena.
string-remark-unknown-symbol = «{ $symbol }» no es un terminal de esta gramática. Comprueba si la cadena tiene una errata.
string-remark-empty-string-dropped = Tu gramática genera ε. La gramática convertida no, porque la definición elegida no permite ninguna producción ε.
string-remark-one-terminal = «{ $terminal }» se leyó como un solo terminal. Si querías escribir varios terminales, sepáralos con espacios.
error-cyk-needs-normal-form = El algoritmo CYK necesita una gramática en forma normal de Chomsky, pero tu orden de pasos no la produce. Añade los pasos que faltan o elige un método estándar.

unambiguous-empty = El lenguaje es vacío, así que ninguna cadena tiene un árbol sintáctico.
unambiguous-finite = El lenguaje es finito. Se comprobaron todas sus cadenas, y cada una tiene exactamente un árbol sintáctico.
unambiguous-ll = La tabla LL(1) de la gramática no tiene conflictos. Esto significa que, al leer una cadena de izquierda a derecha, el siguiente terminal siempre determina qué producción usar.
unambiguous-lr = La tabla LR(1) de la gramática no tiene conflictos. Esto significa que un analizador que lee una cadena de izquierda a derecha nunca tiene que elegir entre dos acciones.
unambiguous-lr-reversed = Si se invierten todos los lados derechos, la tabla LR(1) de la gramática no tiene conflictos. Esto significa que un analizador que lee una cadena de derecha a izquierda nunca tiene que elegir entre dos acciones.
unambiguous-ends = Dos producciones de la misma variable nunca derivan la misma cadena: sus cadenas difieren en el primer terminal, en el último o en la longitud. Además, cada lado derecho tiene como máximo un símbolo que deriva cadenas de distintas longitudes. Por eso solo hay una forma de repartir una cadena entre los símbolos de un lado derecho.
note-rule-repeated = La producción { $rule } está escrita más de una vez. Se contó una sola vez.
