form-picker = Forma
form-choose = Elige una forma
form-title-chomsky = Forma normal de Chomsky
form-title-greibach = Forma normal de Greibach
form-title-no-left-recursion = Sin recursión por la izquierda

form-variable-order = Orden de las variables
form-variable-order-hint = La recursión por la izquierda se elimina variable por variable. Escribe las variables que deben ir primero y pulsa Intro.

methods-picker = Método
methods-choose = Elige un método
methods-books = Libros
methods-methods = Métodos

methods-sipser = Sipser, con limpieza
methods-closure = Clausura (Kozen)
methods-simplify-first = Simplificar primero
methods-hopcroft = Hopcroft–Ullman, JFLAP
methods-compact = Compacto
methods-smallest = El más pequeño

methods-step-start = Añadir un nuevo símbolo inicial
methods-step-del = Eliminar las producciones ε
methods-step-unit = Eliminar las producciones unitarias
methods-step-close = Añadir atajos (clausura)
methods-step-drop = Eliminar las producciones ε y las unitarias
methods-step-prune = Eliminar las variables inútiles
methods-step-term = Reemplazar los terminales
methods-step-bin = Dividir las producciones largas
methods-step-factor = Factorizar las partes comunes
methods-step-pair = Reemplazar los pares repetidos
methods-step-merge = Fusionar las variables equivalentes
methods-step-collapse = Fusionar los ciclos de producciones unitarias
methods-step-substitute = Eliminar las producciones unitarias por sustitución
methods-step-expose = Descubrir la recursión oculta por la izquierda
methods-step-recurse = Eliminar la recursión por la izquierda
methods-step-corner = Aplicar la transformación de la esquina izquierda
methods-step-lead = Poner un terminal al principio

methods-definition-sipser = De Sipser
methods-definition-strict = Estricta
methods-definition-lenient = Flexible

form-chomsky-sipser = Definición de Sipser: cada lado derecho consta de dos variables o de un terminal, pero el símbolo inicial puede tener una producción ε. El símbolo inicial no aparece en ningún lado derecho.
form-chomsky-strict = Definición estricta: cada lado derecho consta de dos variables o de un terminal. No hay producciones ε, así que la gramática no puede generar la cadena vacía.
form-chomsky-lenient = Definición flexible: cada lado derecho consta de dos variables o de un terminal, pero el símbolo inicial puede tener una producción ε. El símbolo inicial puede aparecer en un lado derecho.
form-greibach-sipser = Cada lado derecho es un terminal seguido de cero o más variables. El símbolo inicial puede tener una producción ε, si el símbolo inicial no aparece en ningún lado derecho.
form-greibach-strict = Cada lado derecho es un terminal seguido de cero o más variables. No hay producciones ε, así que la gramática no puede generar la cadena vacía.
form-greibach-lenient = Cada lado derecho es un terminal seguido de cero o más variables, pero el símbolo inicial puede tener una producción ε.
form-no-left-recursion = Ninguna variable puede derivar, en uno o más pasos, una cadena que empiece con esa misma variable.
form-and-no-useless-variables = { $definition } La gramática no debe tener variables inútiles.

options-panel = Opciones
options-order = Orden de los pasos
options-order-hint = Para usar tu propio orden, escribe los nombres cortos de los pasos y pulsa Intro. Solo se hacen los pasos que escribas, así que incluye todos los que necesites. Para volver al orden habitual, vacía este campo.
options-step-names = Nombres cortos de los pasos
options-setting = { $label }: { $value }.

match-introduction = Cada curso convierte las gramáticas a su manera. Pega un ejemplo resuelto de tu clase o de tu libro: la gramática y su forma normal de Chomsky final. Se buscará un método que dé el mismo resultado. Tu propia gramática no cambia.
match-grammar = La gramática de la clase
match-normal-form = La forma normal de la clase
match-find = Buscar el método
match-searching = Probando cada método…
match-different-languages = Estas dos gramáticas no generan el mismo lenguaje. Comprueba que has copiado bien todas las producciones.
match-none = No se encontró ningún método que dé exactamente esta forma normal, aunque las dos gramáticas parecen generar el mismo lenguaje. Quizá quien resolvió el ejemplo omitió un paso o simplificó la gramática a mano. Prueba con otro ejemplo.
match-one = Este método da la forma normal de la clase. Solo pueden cambiar los nombres de las variables.
match-several = Cada uno de estos métodos da la forma normal de la clase. Solo pueden cambiar los nombres de las variables. Para reducir la lista, prueba con un ejemplo que tenga producciones ε, producciones unitarias y producciones largas.
match-use = Usar { $title }
match-as-in-the-book = Es el nombre de un libro o sitio web que enseña el método.
match-no-options = No hace falta ninguna opción.
match-changes-definition =
    { $definition ->
        [strict] Esto también cambia a la definición estricta, que no permite producciones ε.
        [lenient] Esto también cambia a la definición flexible. El símbolo inicial podrá tener una producción ε y aparecer en un lado derecho.
       *[sipser] Esto también cambia a la definición de Sipser. El símbolo inicial podrá tener una producción ε, pero no aparecer en un lado derecho.
    }

overview-introduction = Aquí, cada método convierte tu gramática con sus opciones habituales. Para usar un método, pulsa su nombre.
overview-table = Número de producciones por método
overview-left-recursion = Los métodos de esta tabla convierten tu gramática a la forma normal de Chomsky, pero has elegido «{ form-title-no-left-recursion }». Si eliges un método, CNF Playground cambia a la forma normal de Chomsky.
overview-method = Método
overview-rules = Producciones
overview-empty-string = Cadena vacía
overview-definition = Definición
overview-rules-by-step = Producciones después de cada paso
overview-method-with-definition = { $title } ({ $definition })
overview-too-many = demasiadas
overview-empty-not-in-language = no está en el lenguaje
overview-empty-kept = se conserva
overview-empty-dropped = se descarta
overview-input = Tu gramática
overview-past-limit = Este método crearía más producciones de las que permite el límite.
