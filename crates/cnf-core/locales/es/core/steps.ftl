step-input = Entrada
step-input-what = Esta es tu gramática, tal como se leyó del texto.

step-example = Ejemplo de esta gramática: { $reasons }

step-start = Añadir un nuevo símbolo inicial
step-start-what = Añade un nuevo símbolo inicial, con una sola producción cuyo lado derecho es el símbolo inicial anterior. Así, el símbolo inicial no aparece en ningún lado derecho.
step-start-what-if-needed = Si el símbolo inicial aparece en algún lado derecho, añade un nuevo símbolo inicial. Dale una sola producción, cuyo lado derecho es el símbolo inicial anterior.
step-start-what-if-nullable = Si el símbolo inicial puede derivar ε, añade un nuevo símbolo inicial. Dale una sola producción, cuyo lado derecho es el símbolo inicial anterior.
step-start-why = El lenguaje no cambia, porque el nuevo símbolo inicial deriva las mismas cadenas que el símbolo inicial anterior.

step-del = Eliminar las producciones ε
step-del-what = Una producción ε tiene la cadena vacía ε como lado derecho, y una variable es anulable si puede derivar ε. Para cada producción, añade todas las copias que omiten una o más variables anulables. Después, elimina las producciones ε. Solo el símbolo inicial puede conservar una producción ε.
step-del-what-strict = Una producción ε tiene la cadena vacía ε como lado derecho, y una variable es anulable si puede derivar ε. Para cada producción, añade todas las copias que omiten una o más variables anulables. Después, elimina todas las producciones ε.
step-del-why = El lenguaje no cambia. En vez de escribir una variable y borrarla después con una producción ε, una derivación usa una copia de la producción que omite esa variable.
step-del-why-strict = El lenguaje conserva todas sus cadenas salvo ε. En vez de escribir una variable y borrarla después con una producción ε, una derivación usa una copia de la producción que omite esa variable.

step-unit = Eliminar las producciones unitarias
step-unit-what = Una producción unitaria tiene una sola variable como lado derecho. Siempre que una variable derive una segunda variable solo con producciones unitarias, copia a la primera variable las producciones no unitarias de la segunda. Después, elimina las producciones unitarias.
step-unit-why = El lenguaje no cambia. Cada producción copiada hace en un paso lo que hacían una secuencia de producciones unitarias y la producción que venía después.

step-close = Calcular la clausura
step-close-what = Añade producciones que sirvan de atajo hasta que no aparezca ninguna nueva. Si una variable tiene una producción ε, copia cada producción que use esa variable y omite la variable en la copia. Si una producción unitaria lleva de una variable a una segunda variable, copia a la primera variable las producciones de la segunda.
step-close-why = El lenguaje no cambia, porque cada atajo hace en un paso lo que hacían dos producciones. Ningún atajo es más largo que la producción original más larga, así que el proceso termina.

step-drop = Eliminar las producciones ε y las unitarias
step-drop-what = Elimina cada producción ε (su lado derecho es ε) y cada producción unitaria (su lado derecho es una sola variable). Solo el símbolo inicial puede conservar una producción ε.
step-drop-what-strict = Elimina cada producción ε (su lado derecho es ε) y cada producción unitaria (su lado derecho es una sola variable).
step-drop-why = La clausura añadió un atajo para cada uso de estas producciones, así que la gramática sigue derivando todas sus cadenas no vacías.

step-prune = Eliminar las variables inútiles
step-prune-what = Primero elimina cada variable que no sea generadora, es decir, que no derive ninguna cadena de terminales. Después elimina cada variable que no sea alcanzable desde el símbolo inicial. Elimina todas las producciones en las que aparezca una variable eliminada.
step-prune-why = El lenguaje no cambia, porque ninguna derivación de una cadena de terminales desde el símbolo inicial usa estas variables.

step-term = Reemplazar los terminales
step-term-what = En cada lado derecho de dos o más símbolos, reemplaza cada terminal por una variable nueva. Dale a la variable nueva una sola producción, cuyo lado derecho es ese terminal.
step-term-what-lone = Reemplaza cada terminal por una variable nueva, incluso donde el terminal sea todo el lado derecho. Dale a la variable nueva una sola producción, cuyo lado derecho es ese terminal.
step-term-why = El lenguaje no cambia, porque cada variable nueva deriva su terminal y nada más.

step-bin = Dividir las producciones largas
step-bin-what = Reemplaza cada producción que tenga tres o más símbolos en su lado derecho por varias producciones de dos símbolos cada una. Una variable nueva representa cada grupo de símbolos que se separa.
step-bin-why = El lenguaje no cambia, porque cada variable nueva deriva exactamente el grupo de símbolos que representa.

step-factor = Factorizar las partes comunes
step-factor-what = Cuando varios lados derechos largos de una variable empiecen o terminen con los mismos símbolos, reemplázalos por un solo lado derecho. Una variable nueva representa las partes que difieren.
step-factor-why = El lenguaje no cambia, porque la variable nueva tiene una producción para cada una de las partes que difieren.

step-pair = Reemplazar los pares repetidos
step-pair-what = Cuando los mismos dos símbolos aparezcan juntos varias veces en lados derechos largos, reemplaza ese par por una variable nueva.
step-pair-why = El lenguaje no cambia, porque la única producción de la variable nueva tiene ese par como lado derecho.

step-merge = Fusionar las variables equivalentes
step-merge-what = Cuando varias variables tengan las mismas producciones, conserva una de esas variables y úsala en lugar de las demás.
step-merge-why = El lenguaje no cambia, porque las variables con las mismas producciones derivan las mismas cadenas.

step-collapse = Contraer los ciclos unitarios
step-collapse-what = Un ciclo unitario es una secuencia de producciones unitarias que lleva de una variable a esa misma variable. Fusiona todas las variables de cada ciclo unitario en una sola variable.
step-collapse-why = El lenguaje no cambia. Cada variable de un ciclo unitario deriva todas las demás, así que todas derivan las mismas cadenas.

step-substitute = Sustituir las producciones unitarias
step-substitute-what = Donde el lado izquierdo de una producción unitaria aparezca en un lado derecho, añade una copia de esa producción en la que se sustituye el lado derecho de la producción unitaria. Después, elimina la producción unitaria. El símbolo inicial conserva por ahora sus producciones unitarias.
step-substitute-what-cheaper = Donde el lado izquierdo de una producción unitaria aparezca en un lado derecho, añade una copia de esa producción en la que se sustituye el lado derecho de la producción unitaria. Después, elimina la producción unitaria. Hazlo solo con las producciones unitarias para las que se espera añadir así menos producciones que con el paso «Eliminar las producciones unitarias».
step-substitute-why = El lenguaje no cambia. En vez de escribir una variable y aplicar después su producción unitaria, una derivación escribe directamente la segunda variable.

step-expose = Descubrir la recursión oculta por la izquierda
step-expose-what = La recursión por la izquierda está oculta cuando una variable solo queda al principio de su propia derivación después de borrar variables anulables. Si la gramática tiene recursión oculta por la izquierda, o una variable se deriva a sí misma borrando variables anulables, elimina las producciones ε.

step-recurse = Eliminar la recursión por la izquierda
step-recurse-what = Toma las variables en un orden fijo. Primero, donde un lado derecho empiece con una variable anterior que lleve de vuelta a la variable actual, sustituye los lados derechos de esa variable anterior. Después, donde haya lados derechos que empiecen con la propia variable actual, pasa las partes repetidas a una variable nueva, que las repite por la derecha y termina con una producción ε.
step-recurse-what-no-empty = Toma las variables en un orden fijo. Primero, donde un lado derecho empiece con una variable anterior que lleve de vuelta a la variable actual, sustituye los lados derechos de esa variable anterior. Después, donde haya lados derechos que empiecen con la propia variable actual, pasa las partes repetidas a una variable nueva, que las repite por la derecha. No añadas ninguna producción ε: escribe cada producción con la variable nueva al final y sin ella.
step-recurse-what-all = Toma las variables en un orden fijo. Primero, donde un lado derecho empiece con una variable anterior, sustituye los lados derechos de esa variable anterior. Después, donde haya lados derechos que empiecen con la propia variable actual, pasa las partes repetidas a una variable nueva, que las repite por la derecha. No añadas ninguna producción ε: escribe cada producción con la variable nueva al final y sin ella.
step-recurse-why = El lenguaje no cambia. Tanto las producciones anteriores como las nuevas derivan un lado derecho no recursivo, seguido de cualquier número de partes repetidas.

step-corner = Usar las esquinas izquierdas
step-corner-what = Una esquina izquierda de una variable es un símbolo que puede quedar al principio de una derivación desde esa variable. Reescribe las producciones de la variable para que cada producción empiece con una esquina izquierda y siga con una variable nueva, que genera lo que puede venir después de esa esquina izquierda.
step-corner-why = El lenguaje no cambia. Una derivación produce los mismos símbolos, pero construye el borde izquierdo de su árbol sintáctico de abajo arriba.

step-lead = Poner un terminal al principio
step-lead-what = Donde un lado derecho empiece con una variable, sustituye cada lado derecho de esa variable. Hazlo solo cuando todos los lados derechos de esa variable empiecen ya con terminales.
step-lead-why = El lenguaje no cambia, porque una derivación tenía que reemplazar de todos modos esa variable por uno de sus lados derechos.
