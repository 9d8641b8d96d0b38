error-too-many-rules = Esta gramática tiene demasiadas producciones. El límite es de { $limit } producciones. Prueba con una gramática más pequeña.
error-too-many-steps = Tu orden de pasos es demasiado largo. El límite es de { $limit } pasos. Quita algunos pasos.
error-conversion-too-many-rules =
    { $limit ->
        [one] La gramática tiene demasiadas producciones en algún momento de la conversión. El límite es de { $limit } producción. Prueba con una gramática más pequeña o con otro método.
       *[other] La gramática tiene demasiadas producciones en algún momento de la conversión. El límite es de { $limit } producciones. Prueba con una gramática más pequeña o con otro método.
    }
error-conversion-too-many-symbols = La gramática tiene demasiados símbolos en algún momento de la conversión. El límite es de { $limit } símbolos entre todas sus producciones. Prueba con una gramática más pequeña o con otro método.
error-step-too-many-changes = Un paso de la conversión añade y elimina demasiadas producciones. El límite es de unos { $limit } cambios en un paso. Prueba con una gramática más pequeña o con otro método.
error-conversion-too-large-to-record = Esta conversión es demasiado grande para registrarla paso a paso. El límite es de { $limit } producciones y cambios entre todos los pasos. Prueba con una gramática más pequeña o con otro método.
error-conversion-too-much-memory = Los pasos de esta conversión necesitan demasiada memoria. El límite es de { $limit } megabytes. Prueba con una gramática más pequeña. En un programa de JavaScript, también puedes llamar a { "toCnf" }, que devuelve solo el resultado.
error-conversion-too-slow = Esta conversión tarda demasiado. El límite es de { $limit } operaciones. Prueba con una gramática más pequeña o con otro método.
error-no-order-reaches-form = Ninguno de los órdenes de pasos que prueba este método llega a la forma normal con estas opciones. Elige otro método o cambia las opciones.
error-step-too-large =
    { $work ->
        [substitute] Eliminar las producciones unitarias por sustitución podría hacer la gramática demasiado grande. { $size } Prueba con una gramática más pequeña.
        [recurse] Eliminar la recursión por la izquierda podría hacer la gramática demasiado grande. { $size } Prueba con una gramática más pequeña.
        [lead] Poner un terminal al principio de cada producción podría hacer la gramática demasiado grande. { $size } Prueba con una gramática más pequeña.
       *[del] Eliminar las producciones ε podría hacer la gramática demasiado grande, porque las variables anulables se omiten de todas las formas posibles. { $size } Prueba con una gramática más pequeña.
    }
limit-predicted-size =
    { $unit ->
        [symbols] La gramática tendría hasta { $size } símbolos, y el límite es { $limit }.
       *[rules] La gramática tendría hasta { $size } producciones, y el límite es { $limit }.
    }
limit-predicted-size-huge =
    { $unit ->
        [symbols] La gramática podría tener más de 10^38 símbolos, y el límite es { $limit }.
       *[rules] La gramática podría tener más de 10^38 producciones, y el límite es { $limit }.
    }

limit-advice-split-first = También puedes dividir primero las producciones largas, lo que mantiene pequeña la gramática.
fix-split-long-rules-first = Dividir primero las producciones largas
limit-advice-compact = También puedes usar el método compacto, que divide primero las producciones largas y así mantiene pequeña la gramática.
fix-use-compact-method = Usar el método compacto
limit-advice-left-corners = También puedes usar la construcción de esquinas izquierdas, cuyo resultado nunca crece exponencialmente.
fix-use-left-corners = Usar las esquinas izquierdas

error-string-too-long = Esta cadena es demasiado larga para probarla. El límite es de { $limit } símbolos. Prueba con una cadena más corta.
error-string-split-too-slow = Dividir esta cadena en terminales tarda demasiado. El límite es de { $limit } operaciones. Separa los terminales con espacios o prueba con una cadena más corta.
error-string-test-too-slow = Probar esta cadena tarda demasiado. El límite es de { $limit } operaciones. Prueba con una cadena más corta.
error-cyk-table-too-large = La tabla CYK de esta cadena necesita demasiada memoria. El límite es de { $limit } bytes. Prueba con una cadena más corta o con una gramática más pequeña.
error-string-too-long-to-draw = Esta cadena se probó, pero es demasiado larga para dibujar su tabla y sus árboles. El límite es de { $limit } símbolos. Para verlos, prueba con una cadena más corta.
error-string-too-long-to-practise = Esta cadena es demasiado larga para rellenar su tabla a mano. El límite es de { $limit } símbolos. Elige una cadena más corta.
error-finding-trees-too-slow = Buscar los árboles sintácticos de esta cadena tarda demasiado. El límite es de { $limit } operaciones. Prueba con una cadena más corta.
error-counting-trees-too-slow = Contar los árboles sintácticos de esta cadena tarda demasiado. El límite es de { $limit } operaciones. Prueba con una cadena más corta.
error-choosing-tree-too-slow = Elegir uno de los árboles sintácticos de esta cadena tarda demasiado. El límite es de { $limit } operaciones. Prueba con una cadena más corta.
error-too-many-splits = Esta cadena tiene demasiados árboles sintácticos para guardarlos. El límite es de { $limit } nodos entre todos sus árboles. Prueba con una cadena más corta.
error-tree-too-large = El árbol sintáctico de esta cadena es demasiado grande. El límite es de { $limit } nodos. Prueba con una cadena más corta o con una gramática con menos producciones ε.
error-pumped-tree-too-large = El árbol sintáctico de la cadena bombeada es demasiado grande. El límite es de { $limit } nodos. Bombea la cadena menos veces.

error-listed-strings-too-long =
    { $count ->
        [one] La lista se detiene tras { $count } cadena, porque las siguientes son demasiado largas. El límite es de { $limit } terminales por cadena. Pide menos cadenas o cadenas más cortas.
       *[other] La lista se detiene tras { $count } cadenas, porque las siguientes son demasiado largas. El límite es de { $limit } terminales por cadena. Pide menos cadenas o cadenas más cortas.
    }
error-listing-too-large = La lista de cadenas es demasiado grande. El límite es de { $limit } bytes. Pide menos cadenas o cadenas más cortas.
error-listing-too-slow = Enumerar estas cadenas tarda demasiado. El límite es de { $limit } operaciones. Pide menos cadenas o cadenas más cortas.

error-search-too-slow = Esta búsqueda tarda demasiado. El límite es de { $limit } operaciones. Prueba con una gramática más pequeña.
error-example-too-large = Este ejemplo es demasiado grande. El límite es de { $limit } símbolos en su gramática y de { $limit } producciones en su forma normal. Usa un ejemplo más pequeño de tu curso.
error-no-exercise-found = No se encontró ninguna gramática adecuada para este número de ejercicio en { $limit } intentos. Elige otro número de ejercicio.
error-output-too-large = Esta gramática es demasiado grande para escribirla. El límite es de { $limit } bytes. Usa nombres más cortos para los símbolos o prueba con una gramática más pequeña.
error-given-text-too-long = Este texto es demasiado largo. El límite es de { $limit } bytes. Usa un texto más corto.
error-given-list-too-long = Esta lista es demasiado larga. El límite es de { $limit } elementos. Usa una lista más corta.
