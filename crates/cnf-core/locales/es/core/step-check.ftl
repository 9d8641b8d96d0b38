step-hint-start = Elige un nombre que la gramática aún no use. ¿Qué producción basta para que esta variable nueva derive todas las cadenas que deriva el símbolo inicial anterior?
step-hint-remove-empty-rules = ¿Qué variables son anulables? Una variable es anulable si deriva ε, en un paso o en varios. Fíjate en cada producción que tenga una variable anulable en su lado derecho.
step-hint-remove-unit-rules = Toma una variable cada vez y busca las variables que deriva usando solo producciones unitarias. ¿Qué producciones de esas variables no son unitarias? Copia cada una de esas producciones, con la variable que tomaste como nuevo lado izquierdo.
step-hint-closure = Busca dos producciones que puedan aplicarse una tras otra, de las cuales una sea una producción ε o unitaria. Añade una sola producción que tenga el mismo efecto. Después repite esto también con las producciones nuevas.
step-hint-drop = ¿Qué producciones tienen solo ε, o solo una variable, en su lado derecho?
step-hint-remove-useless = Primero, ¿qué variables derivan una cadena de terminales? Elimina todas las demás variables y cada producción que las use. Después, ¿qué variables siguen siendo alcanzables desde el símbolo inicial?
step-hint-replace-all-terminals = ¿Qué terminales usa la gramática? Asigna a cada terminal una variable nueva. En este método, la variable nueva reemplaza al terminal incluso cuando el terminal es el único símbolo de un lado derecho.
step-hint-replace-terminals = ¿Qué lados derechos tienen un terminal junto con otros símbolos? Reemplaza cada uno de esos terminales por una variable nueva. Un terminal que es el único símbolo de un lado derecho puede quedarse.
step-hint-split = ¿Qué lados derechos tienen tres o más símbolos? En cada uno, conserva un símbolo y reemplaza los demás por una variable nueva.
step-hint-factor = Fíjate en los lados derechos que tienen tres o más símbolos. ¿Tiene alguna variable dos de ellos que empiecen o terminen con el mismo símbolo?
step-hint-pair = Fíjate en los lados derechos que tienen tres o más símbolos. ¿Qué par de símbolos contiguos aparece en ellos más de una vez?
step-hint-merge = ¿Qué variables tienen los mismos lados derechos?
step-hint-collapse = ¿Qué variables se derivan mutuamente usando solo producciones unitarias?
step-hint-substitute = Fíjate en cada variable de un lado derecho. ¿Qué otras variables deriva esa variable usando solo producciones unitarias? Añade copias de la producción que tengan esas otras variables en esa posición.
step-hint-expose = ¿Qué variables son anulables? Toma una producción cada vez e imagina que borras variables anulables de su lado derecho. ¿Pasa a ser recursiva por la izquierda? ¿O pasa a ser una producción unitaria cuyo lado derecho puede derivar su lado izquierdo? Si a alguna producción le ocurre una de las dos cosas, elimina las producciones ε de la gramática.
step-hint-remove-left-recursion = Toma las variables de una en una, en orden. ¿Empieza algún lado derecho de la variable actual con una variable que ya has tomado? Si es así, reemplaza esa primera variable por cada uno de sus lados derechos. ¿Empieza ahora algún lado derecho con la propia variable actual? Si es así, pasa ese lado derecho, sin su primer símbolo, a una variable nueva. ¿Dónde debes escribir la variable nueva para que los símbolos que pasaste puedan aparecer cualquier número de veces?
step-hint-left-corners = Elige una variable. Sus esquinas izquierdas son los símbolos por los que puede empezar una cadena que la variable deriva. Para encontrarlas, mira el primer símbolo de cada uno de sus lados derechos. Si ese símbolo es una variable, mira del mismo modo las producciones de esa variable. En cada producción que miraste, ¿qué sigue al primer símbolo? Dale a la variable elegida producciones que empiecen con una esquina izquierda, y haz que unas variables nuevas deriven lo que sigue.
step-hint-terminal-first = Busca una variable cuyos lados derechos empiecen todos con un terminal. En cada lado derecho que empiece con esa variable, reemplázala por cada uno de sus lados derechos.

step-hint-nothing-to-do = Este paso no cambia nada en esta gramática. Deja la gramática como está.
step-hint-old-start = El símbolo inicial anterior es { $variable }.
step-hint-nullable =
    { $count ->
        [one] La única variable anulable es { $variables }.
       *[other] Las variables anulables son { $variables }.
    }
step-hint-rules =
    { $count ->
        [one] Fíjate en la producción { $rules }.
       *[other] Fíjate en las producciones { $rules }.
    }
step-hint-first-change = Este es el primer cambio. { $change }

step-check-string-lost = La gramática anterior a este paso genera la cadena { $word }, pero tu gramática no. Deriva { $word } en la gramática anterior para ver qué producción necesitas.
step-check-string-gained = Tu gramática genera la cadena { $word }, pero no debería. Deriva { $word } en tu gramática y comprueba cada producción que uses.
step-check-extra-rule = La producción { $rule } no está en la gramática anterior a este paso, y este paso no la añade. Revísala o elimínala.

step-check-kept-rule-missing = Falta la producción { $rule }. Este paso no cambia esa producción, así que cópiala en tu gramática.
step-check-algorithm-keeps = El algoritmo conserva la producción { $rule } en este paso.
step-check-new-rule-missing = Falta una producción de { $variable }.
step-check-algorithm-adds = El algoritmo añade otra producción de { $variable }.
step-check-named-rule-missing = Falta la producción { $rule }. Añádela a tu gramática.
step-check-algorithm-adds-named = El algoritmo añade la producción { $rule } en este paso.

step-check-because-nullable =
    { $count ->
        [one] { $variables } es anulable, así que { $source } también necesita una copia sin { $variables }.
       *[other] { $variables } son anulables, así que { $source } también necesita una copia sin { $variables }.
    }
step-check-because-nullable-repeated =
    { $count ->
        [one] { $variables } es anulable, así que { $source } necesita una copia por cada forma de omitir una o más apariciones de { $variables }.
       *[other] { $variables } son anulables, así que { $source } necesita una copia por cada forma de omitir una o más apariciones de estas variables.
    }
step-check-because-unit-rules = { $variable } deriva { $other } usando solo producciones unitarias, así que { $variable } también necesita el lado derecho de { $source }.
step-check-because-substitution = { $variable } deriva { $other } usando solo producciones unitarias, así que { $source } también necesita una copia con { $other } en lugar de { $variable }.
step-check-because-substitutions = Varias variables del lado derecho de { $source } derivan otras variables usando solo producciones unitarias. Cada una puede quedarse o reemplazarse por una de las variables que deriva así. Añade una copia de la producción por cada combinación.
step-check-because-first-variable = El lado derecho de { $source } empieza con { $variable }. Reemplaza esa { $variable } por el lado derecho de { $inner }.

step-check-rule-not-allowed = La producción { $rule } no está permitida después de este paso. { $reason }
step-check-new-fault = La producción { $rule } tiene un defecto que la gramática no tenía antes de este paso. { $reason }
step-check-start-on-right = El símbolo inicial { $variable } aparece en el lado derecho de { $rule }. Añade un nuevo símbolo inicial que no aparezca en ningún lado derecho.
step-check-change-needed = Hace falta otro cambio. { $change }
step-check-unchanged = Tu gramática es igual a la gramática anterior a este paso, pero este paso debe cambiarla. Edita las producciones y vuelve a comprobar.
step-check-new-start-always = Este método siempre añade un nuevo símbolo inicial. Añade una variable nueva con una sola producción, cuyo lado derecho sea el símbolo inicial anterior, { $variable }.
step-check-new-start-nullable = El símbolo inicial { $variable } es anulable, así que este método añade un nuevo símbolo inicial. Añade una variable nueva con una sola producción, cuyo lado derecho sea { $variable }.
step-check-start-empty-rule-used = Tu gramática no puede generar { $word } sin la producción ε del símbolo inicial { $variable }. Después de este paso, solo la cadena ε puede depender de esa producción ε. Por cada producción con { $variable } en su lado derecho, añade copias que omitan { $variable } de todas las formas posibles.

step-check-valid = Tu gramática cumple el objetivo de este paso y genera el lenguaje correcto. Sin embargo, el algoritmo obtiene otras producciones.
step-check-valid-unproved = Tu gramática cumple el objetivo de este paso. No se encontró ninguna cadena que falte o que sobre, aunque esto no se demostró para cadenas de todas las longitudes. El algoritmo obtiene otras producciones.
error-no-such-step = El método no tiene ningún paso con este número. Elige un paso anterior.

set-check-label-nullable = Variables anulables
set-check-label-unit = Variables que { $variable } deriva con producciones unitarias
set-check-label-generating = Variables generadoras
set-check-label-reachable = Variables alcanzables (tras eliminar las no generadoras)
set-check-label-left-recursive = Variables recursivas por la izquierda

set-check-not-nullable = { $variable } no deriva ε, así que no es anulable. Quita { $variable } del conjunto.
set-check-not-by-unit-rules = { $from } no deriva { $variable } usando solo producciones unitarias. Quita { $variable } del conjunto.
set-check-not-generating = { $variable } no deriva ninguna cadena de terminales, así que no es generadora. Quita { $variable } del conjunto.
set-check-not-reachable = Tras eliminar las producciones con variables no generadoras, { $variable } no es alcanzable desde el símbolo inicial. Quita { $variable } del conjunto.
set-check-not-left-recursive = Ninguna derivación de uno o más pasos lleva de { $variable } a una secuencia de símbolos que empiece con { $variable }. Por eso { $variable } no es recursiva por la izquierda. Quita { $variable } del conjunto.
set-check-variable-missing = Falta una variable en el conjunto. Fíjate en la producción { $rule } para encontrarla.
set-check-start-missing = El símbolo inicial siempre es alcanzable. Añade { $variable } al conjunto.
set-check-unknown-variable = «{ $name }» no es una variable de la gramática. Escribe solo variables, separadas por comas. Escribe «-» si no hay ninguna.

worksheet-opening = { $method } Pasos terminados: { $done } de { $all }.
worksheet-step-unfinished = Paso { $number }: { $title } (sin terminar)
worksheet-set = { $label }: { $members }
