step-input = Entrada
step-input-what = Esta es tu gramática, tal como se leyó del texto.

step-example = Este es un ejemplo con tu gramática. { $reasons }

step-start = Añadir un nuevo símbolo inicial
step-start-what = Añade un nuevo símbolo inicial, con una sola producción cuyo lado derecho es el símbolo inicial anterior. Así, el símbolo inicial no aparece en ningún lado derecho.
step-start-what-if-needed = Si el símbolo inicial aparece en algún lado derecho, añade un nuevo símbolo inicial. Dale una sola producción, cuyo lado derecho es el símbolo inicial anterior.
step-start-what-if-nullable = Si el símbolo inicial puede derivar ε, añade un nuevo símbolo inicial. Dale una sola producción, cuyo lado derecho es el símbolo inicial anterior.
step-start-why = El lenguaje no cambia, porque el nuevo símbolo inicial deriva las mismas cadenas que el símbolo inicial anterior.

step-del = Eliminar las producciones ε
step-del-what = Una producción ε tiene la cadena vacía ε como lado derecho. Una variable es anulable si puede derivar ε. En cada producción, omite variables anulables de todas las formas posibles y añade los resultados como producciones nuevas. Después, elimina las producciones ε. Solo el símbolo inicial puede conservar una producción ε.
step-del-what-strict = Una producción ε tiene la cadena vacía ε como lado derecho. Una variable es anulable si puede derivar ε. En cada producción, omite variables anulables de todas las formas posibles y añade los resultados como producciones nuevas. Después, elimina todas las producciones ε.
step-del-why = El lenguaje no cambia. En vez de escribir una variable y borrarla después con una producción ε, una derivación usa una copia de la producción que omite esa variable.
step-del-why-strict = El lenguaje conserva todas sus cadenas salvo ε. En vez de escribir una variable y borrarla después con una producción ε, una derivación usa una copia de la producción que omite esa variable.

step-unit = Eliminar las producciones unitarias
step-unit-what = Una producción unitaria tiene una sola variable como lado derecho. Siempre que una variable derive una segunda variable solo con producciones unitarias, copia a la primera variable las producciones no unitarias de la segunda. Después, elimina las producciones unitarias.
step-unit-why = El lenguaje no cambia. Cada producción copiada hace en un paso lo que hacían una secuencia de producciones unitarias y la producción que venía después.

step-close = Añadir atajos (clausura)
step-close-what = Un atajo es una producción nueva que hace el trabajo de dos producciones. Hay dos tipos. Si una variable tiene una producción ε, copia cada producción que tenga esa variable en su lado derecho y omite una aparición de la variable. Si una producción unitaria lleva de una variable a una segunda variable, copia a la primera variable las producciones de la segunda. Repite hasta que no aparezca ningún atajo nuevo. La gramática con todos sus atajos se llama clausura.
step-close-why = El lenguaje no cambia, porque cada atajo hace en un paso lo que hacían dos producciones. Los atajos nunca son más largos que la producción original más larga. Por eso solo hay un número finito de atajos posibles, y el proceso termina.

step-drop = Eliminar las producciones ε y las unitarias
step-drop-what = Elimina cada producción ε (su lado derecho es ε) y cada producción unitaria (su lado derecho es una sola variable). Solo el símbolo inicial puede conservar una producción ε.
step-drop-what-strict = Elimina cada producción ε (su lado derecho es ε) y cada producción unitaria (su lado derecho es una sola variable).
step-drop-why = La gramática sigue derivando todas sus cadenas no vacías. Las producciones que se añadieron al calcular la clausura hacen ahora el trabajo de las producciones ε y de las unitarias.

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
step-factor-what = Busca producciones que tengan el mismo lado izquierdo y cuyos lados derechos tengan tres o más símbolos. Si varios de estos lados derechos empiezan o terminan con los mismos símbolos, reemplázalos por un solo lado derecho. Conserva los símbolos comunes y escribe una variable nueva en lugar de las partes que difieren. Dale a la variable nueva una producción por cada una de esas partes.
step-factor-why = El lenguaje no cambia, porque la variable nueva tiene una producción para cada una de las partes que difieren.

step-pair = Reemplazar los pares repetidos
step-pair-what = Cuando los mismos dos símbolos aparezcan juntos varias veces en lados derechos largos, reemplaza ese par por una variable nueva.
step-pair-why = El lenguaje no cambia, porque la única producción de la variable nueva tiene ese par como lado derecho.

step-merge = Fusionar las variables equivalentes
step-merge-what = Cuando varias variables tengan las mismas producciones, conserva una de esas variables y úsala en lugar de las demás.
step-merge-why = El lenguaje no cambia, porque las variables con las mismas producciones derivan las mismas cadenas.

step-collapse = Fusionar los ciclos de producciones unitarias
step-collapse-what = Un ciclo es una secuencia de producciones unitarias que lleva de una variable a esa misma variable. Fusiona todas las variables de cada ciclo en una sola variable.
step-collapse-why = El lenguaje no cambia. Cada variable de un ciclo deriva todas las demás, así que todas derivan las mismas cadenas.

step-substitute = Eliminar las producciones unitarias por sustitución
step-substitute-what = Una producción unitaria reemplaza una variable por una segunda variable. Busca cada producción que tenga la primera variable en su lado derecho. Añade copias de esa producción con la segunda variable en lugar de la primera, de todas las formas posibles. Después, elimina la producción unitaria. El símbolo inicial conserva por ahora sus producciones unitarias.
step-substitute-what-cheaper = Una producción unitaria reemplaza una variable por una segunda variable. Elige las producciones unitarias para las que la sustitución probablemente añada menos producciones que el paso «Eliminar las producciones unitarias». Para cada producción unitaria elegida, busca cada producción que tenga la primera variable en su lado derecho. Añade copias de esa producción con la segunda variable en lugar de la primera, de todas las formas posibles. Después, elimina la producción unitaria.
step-substitute-why = El lenguaje no cambia. En vez de escribir una variable y reemplazarla después por una segunda variable con una producción unitaria, una derivación escribe directamente la segunda variable.

step-expose = Descubrir la recursión oculta por la izquierda
step-expose-what = Una variable es recursiva por la izquierda si deriva, en uno o más pasos, una cadena que empieza con esa misma variable. La recursión está oculta si delante hay variables anulables que deben borrarse primero. Al eliminar las producciones ε, queda a la vista. Por eso, elimina las producciones ε si la gramática tiene recursión oculta por la izquierda, o si una variable se deriva a sí misma, sin nada más, borrando variables anulables.

step-recurse = Eliminar la recursión por la izquierda
step-recurse-what = Ordena las variables y haz dos cosas con las producciones de cada variable, por turno. Primero, si un lado derecho empieza con una variable anterior, reemplaza esa variable anterior por cada uno de sus lados derechos. Hazlo solo si la variable anterior deriva una cadena que empieza con el lado izquierdo de la producción. Segundo, si algunos lados derechos empiezan con su propio lado izquierdo, añade una variable nueva. Pasa esos lados derechos, sin su primer símbolo, a la variable nueva. Después, escribe la variable nueva al final de cada lado derecho de la variable original y de la nueva. Por último, dale a la variable nueva una producción ε.
step-recurse-what-no-empty = Ordena las variables y haz dos cosas con las producciones de cada variable, por turno. Primero, si un lado derecho empieza con una variable anterior, reemplaza esa variable anterior por cada uno de sus lados derechos. Hazlo solo si la variable anterior deriva una cadena que empieza con el lado izquierdo de la producción. Segundo, si algunos lados derechos empiezan con su propio lado izquierdo, añade una variable nueva. Pasa esos lados derechos, sin su primer símbolo, a la variable nueva. Después, por cada lado derecho de la variable original y de la nueva, añade una copia con la variable nueva al final.
step-recurse-what-all = Ordena las variables y haz dos cosas con las producciones de cada variable, por turno. Primero, si un lado derecho empieza con una variable anterior, reemplaza esa variable anterior por cada uno de sus lados derechos. Segundo, si algunos lados derechos empiezan con su propio lado izquierdo, añade una variable nueva. Pasa esos lados derechos, sin su primer símbolo, a la variable nueva. Después, por cada lado derecho de la variable original y de la nueva, añade una copia con la variable nueva al final.
step-recurse-why = El lenguaje no cambia. Cada uso de una producción recursiva por la izquierda añadía unos símbolos detrás de su variable. Ahora la variable nueva deriva esos símbolos, tantas veces como haga falta.

step-corner = Aplicar la transformación de la esquina izquierda
step-corner-what = Si una variable deriva una cadena que empieza con cierto símbolo, ese símbolo es una esquina izquierda de la variable. Dale a la variable producciones nuevas que empiecen con una esquina izquierda. Después de la esquina izquierda, escribe una variable nueva que derive el resto de la cadena, si queda algo.
step-corner-why = El lenguaje no cambia. Las producciones nuevas generan las mismas cadenas con los pasos en otro orden: primero se escribe el primer símbolo de la cadena, y después las variables nuevas añaden el resto.

step-lead = Poner un terminal al principio
step-lead-what = Si un lado derecho empieza con una variable, reemplaza esa variable por cada uno de sus propios lados derechos. Antes de reemplazar una variable, espera a que todos sus lados derechos empiecen con terminales.
step-lead-why = El lenguaje no cambia, porque una derivación tenía que reemplazar de todos modos esa variable por uno de sus lados derechos.
