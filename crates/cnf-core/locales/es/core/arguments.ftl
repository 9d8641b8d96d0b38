error-unknown-option = Aquí no existe la opción «{ $name }». Elige { $names }.
error-expected-string = «{ $name }» debe ser una cadena de texto.
error-expected-boolean = «{ $name }» debe ser { "true" } o { "false" }.
error-expected-count = «{ $name }» debe ser un número entero mayor o igual que 0.
error-expected-list = «{ $name }» debe ser una lista.
error-expected-strings = «{ $name }» debe ser una lista de cadenas de texto.
error-expected-object = «{ $name }» debe ser un objeto.
error-expected-grammar = Una gramática debe ser una cadena de texto, un { "Uint8Array" } o un objeto de la forma { $shape }.
error-start-has-no-name = El nombre del símbolo inicial está vacío. Dale un nombre al símbolo inicial.
error-symbol-has-no-name = Un símbolo de la producción { $number } tiene el nombre vacío. Dale un nombre al símbolo. Para una producción ε, usa una lista de símbolos vacía.
error-max-rules-too-large = «{ "maxRules" }» puede ser como máximo { $limit }. Elige un número menor.
error-reduced-needs-prune = La opción «{ "reduced" }» prohíbe las variables inútiles, pero poner «{ "prune" }» en { "false" } las conserva. Cambia una de estas dos opciones.
error-greibach-with-empty-tail = La opción «{ "emptyTail" }» añade producciones ε, que la forma normal de Greibach no permite. Desactiva esa opción.
error-sipser-with-start-if-nullable = La definición de Sipser no permite el símbolo inicial en un lado derecho, así que «{ "newStart" }» no puede ser «{ "if-nullable" }». Elige «{ "always" }» o «{ "if-needed" }», o elige otra definición.

error-nltk-terminal = El terminal «{ $terminal }» no se puede escribir en el formato de NLTK, porque contiene un carácter invisible, los dos tipos de comillas o una barra invertida (\). Cambia el nombre del terminal o elige otro formato.
error-jflap-terminal = El terminal «{ $terminal }» no se puede escribir en el formato de JFLAP. En JFLAP, un terminal es un solo carácter, y no puede ser una mayúscula, un espacio ni un signo de la cadena vacía. Cambia el nombre del terminal o elige otro formato.
error-jflap-too-many-variables = Esta gramática tiene { $count } variables, pero JFLAP solo permite 26, una por cada letra mayúscula. Elige otro formato o un método que añada menos variables.
