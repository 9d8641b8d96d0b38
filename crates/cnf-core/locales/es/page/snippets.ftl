snippet-title-chomsky = Conversión a la forma normal de Chomsky
snippet-title-greibach = Conversión a la forma normal de Greibach
snippet-title-no-left-recursion = Eliminación de la recursión por la izquierda
