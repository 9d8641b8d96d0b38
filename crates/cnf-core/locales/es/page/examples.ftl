example-opened = Ejemplo: { $title }.

example-sipser = Sipser, ejemplo 2.10
example-sipser-about = Al eliminar la producción B → ε aparece la nueva producción A → ε, que también hay que eliminar.

example-closure = El método de la clausura
example-closure-about = Es la gramática anterior con otro método. El método primero añade producciones, y después elimina todas las producciones ε y unitarias en un solo paso.

example-nullable-start = Sipser, ejercicio 2.14
example-nullable-start-about = El símbolo inicial A es anulable, así que el nuevo símbolo inicial conserva una producción ε.

example-parentheses = Paréntesis equilibrados
example-parentheses-about = Esta gramática genera ε. La definición estricta no permite producciones ε, así que la forma normal genera las mismas cadenas salvo ε.

example-mutual = Producciones unitarias mutuas
example-mutual-about = Debido a las producciones unitarias S → T y T → S, las variables S y T terminan con los mismos lados derechos.

example-simplify = Simplificar primero
example-simplify-about = Muchos tutoriales usan este método. S no aparece en ningún lado derecho, así que no hace falta un nuevo símbolo inicial. Las producciones largas se dividen desde la izquierda.

example-printed = Una solución impresa habitual
example-printed-about = Es la gramática anterior, tal como suele resolverse. Se añade de todos modos un nuevo símbolo inicial, y S se conserva aunque deja de ser alcanzable.

example-expressions = Expresiones
example-expressions-about = E, T y F son los niveles de precedencia de los operadores. Al eliminar las producciones unitarias E → T y T → F, las producciones de F se copian a T y a E.

example-palindromes = Palíndromos
example-palindromes-about = P es anulable y está entre dos terminales, así que al eliminar las producciones ε se añaden P → aa y P → bb.

example-cycle = Un ciclo unitario
example-cycle-about = Las producciones unitarias S → A, A → B y B → S forman un ciclo. Una producción unitaria ya eliminada no debe añadirse de nuevo.

example-empty = Un lenguaje vacío
example-empty-about = S no deriva ninguna cadena de terminales, así que todas las variables son inútiles y no queda ninguna producción.

example-exponential = Crecimiento exponencial
example-exponential-about = Un lado derecho tiene 24 variables anulables, así que eliminar las producciones ε añadiría más de 16 millones de producciones. Dividir antes la producción larga evita este crecimiento.

example-left-recursion = Recursión por la izquierda en expresiones
example-left-recursion-about = Las producciones E → E + T y T → T * F son recursivas por la izquierda. Un analizador descendente no puede usarlas, así que se reemplazan.

example-hidden-recursion = Recursión por la izquierda oculta
example-hidden-recursion-about = B es anulable, así que S deriva Aa y después Sda, que empieza por S. Prueba a cambiar el orden de las variables.

example-greibach = Forma normal de Greibach
example-greibach-about = Primero se ordenan las variables. Después, al sustituir y eliminar la recursión por la izquierda, cada lado derecho pasa a empezar por un terminal.

example-dangling-else = El else colgante
example-dangling-else-about = Esta gramática es ambigua. CNF Playground encuentra una cadena de longitud mínima en la que el «else» puede pertenecer a cualquiera de los dos «if».

example-pumping = El lema de bombeo
example-pumping-about = S aparece más de una vez en un camino del árbol sintáctico, así que dos subcadenas se pueden repetir a la vez.
