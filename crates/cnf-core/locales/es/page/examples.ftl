example-opened = Ejemplo: { $title }.

example-sipser = Sipser, ejemplo 2.10
example-sipser-about = Al eliminar la producción B → ε aparece la nueva producción A → ε, que también hay que eliminar.

example-closure = El método de la clausura
example-closure-about = Es la gramática anterior con otro método. El método primero añade producciones, y después elimina todas las producciones ε y unitarias en un solo paso.

example-nullable-start = Sipser, ejercicio 2.14
example-nullable-start-about = El símbolo inicial A deriva ε, así que el nuevo símbolo inicial conserva una producción ε.

example-parentheses = Paréntesis equilibrados
example-parentheses-about = Esta gramática genera ε. La definición estricta no permite producciones ε, así que la forma normal genera las mismas cadenas salvo ε.

example-mutual = Producciones unitarias mutuas
example-mutual-about = Debido a las producciones unitarias S → T y T → S, las variables S y T terminan con los mismos lados derechos.

example-simplify = Simplificar primero
example-simplify-about = Muchos tutoriales usan este método. S no aparece en ningún lado derecho, así que no hace falta un nuevo símbolo inicial. Las producciones largas se dividen desde la izquierda.

example-printed = Una solución impresa habitual
example-printed-about = Muchas soluciones impresas de la gramática anterior añaden un nuevo símbolo inicial, aunque no hace falta. También conservan S, aunque al final ninguna derivación usa S.

example-expressions = Expresiones
example-expressions-about = E, T y F son los niveles de precedencia de los operadores. Al eliminar las producciones unitarias E → T y T → F, las producciones de F se copian a T y a E.

example-palindromes = Palíndromos
example-palindromes-about = Al eliminar P → ε se añaden P → aa y P → bb. Son copias de P → aPa y P → bPb que omiten P.

example-cycle = Un ciclo unitario
example-cycle-about = Las producciones unitarias S → A, A → B y B → S forman un ciclo. Una producción unitaria ya eliminada no debe añadirse de nuevo.

example-empty = Un lenguaje vacío
example-empty-about = S no deriva ninguna cadena de terminales, así que todas las variables son inútiles y no queda ninguna producción.

example-exponential = Crecimiento exponencial
example-exponential-about = Un lado derecho tiene 24 variables que derivan ε, así que eliminar las producciones ε añadiría más de 16 millones de producciones. Dividir antes la producción larga evita este crecimiento.

example-left-recursion = Recursión por la izquierda en expresiones
example-left-recursion-about = La producción E → E + T es recursiva por la izquierda, porque su lado derecho empieza con la propia E. También lo es T → T * F. Algunos analizadores sintácticos entran en un bucle infinito con estas producciones, así que se reemplazan.

example-hidden-recursion = Recursión oculta por la izquierda
example-hidden-recursion-about = Ningún lado derecho de S empieza con S. Pero B → ε borra B, así que S ⇒ BAa ⇒ Aa ⇒ Sda, que empieza con S. Prueba a cambiar el orden de las variables.

example-greibach = Forma normal de Greibach
example-greibach-about = En esta forma, cada lado derecho empieza con un terminal. Para lograrlo, la variable que está al principio de un lado derecho se reemplaza por sus propios lados derechos.

example-dangling-else = El else colgante
example-dangling-else-about = Esta gramática es ambigua. CNF Playground encuentra una cadena de longitud mínima en la que el «else» puede pertenecer a cualquiera de los dos «if».

example-pumping = El lema de bombeo
example-pumping-about = S aparece más de una vez en un camino del árbol sintáctico, así que dos subcadenas se pueden repetir a la vez.
