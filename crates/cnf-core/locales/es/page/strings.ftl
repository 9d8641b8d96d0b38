strings-language-size =
    { $size ->
        [empty] El lenguaje es vacío: la gramática no genera ninguna cadena.
        [finite] El lenguaje es finito.
       *[infinite] El lenguaje es infinito.
    }
strings-all =
    { $count ->
        [one] Su única cadena es:
       *[other] Sus cadenas son:
    }
strings-shortest =
    { $count ->
        [one] Su cadena más corta es:
       *[other] Sus cadenas más cortas son:
    }
strings-try = Probar { $string }
strings-cannot-be-typed = Esta cadena no se puede probar aquí. Uno de sus terminales contiene un salto de línea, o se leería como otra cosa si lo escribieras. Elige otra cadena.
strings-about = ¿Genera tu gramática una cadena? Escribe la cadena abajo. El algoritmo CYK responde buscando las variables que derivan cada parte de la cadena, desde las partes más cortas hasta la cadena completa.
strings-field = Cadenas para probar, una por línea
strings-placeholder = Escribe aquí una cadena. Escribe ε para la cadena vacía.
strings-too-many = Solo se prueban las primeras { $limit } líneas. Borra algunas líneas para probar las cadenas restantes.
strings-results = Resultados
strings-accepted = aceptada
strings-rejected = rechazada
strings-not-tested = sin probar
strings-view-table = Tabla y árboles

cyk-title = Tabla CYK
cyk-string-too-long = La tabla CYK solo se muestra para cadenas de { $limit } símbolos como máximo. Prueba con una cadena más corta.
cyk-table-too-large = Esta tabla CYK tiene demasiadas variables para mostrarla. Prueba con una cadena más corta.
cyk-hidden-with-answer = La tabla CYK, el árbol sintáctico en forma normal de Chomsky y la derivación están ocultos, porque revelarían la respuesta.
cyk-hidden-in-exercise = La tabla CYK está oculta, porque tu ejercicio consiste en rellenarla.
cyk-place-one = Símbolo { $position }
cyk-place-range = Símbolos { $first } a { $last }
cyk-row = Longitud { $length }
cyk-cell = { $place }: { $variables }
cyk-empty-cell = { $place }: ninguna variable
cyk-reasons =
    { $count ->
        [one] { $place }: el lado izquierdo de esta producción deriva la subcadena { $substring }, así que esa variable está en la celda.
       *[other] { $place }: los lados izquierdos de estas producciones derivan la subcadena { $substring }, así que están en la celda.
    }
cyk-no-reason = { $place }: ninguna variable deriva la subcadena { $substring }.
cyk-reason = { $rule }, porque { $first } deriva { $prefix } y { $second } deriva { $suffix }
cyk-more-reasons = y { $count } más

cyk-no-substring = Ninguna variable deriva ninguna parte de esta cadena.
cyk-longest-substrings =
    { $count ->
        [one] Ninguna variable deriva la cadena completa. La subcadena más larga que alguna variable deriva es { $substrings }.
       *[other] Ninguna variable deriva la cadena completa. Las subcadenas más largas que alguna variable deriva son { $substrings }.
    }
cyk-substring-at = { $substring } (en la posición { $position })

cyk-fill-by-cell = Rellenar paso a paso
cyk-next-cell = Celda siguiente
cyk-previous-cell = Celda anterior
cyk-done = Terminar
cyk-fill-all = Rellenar todo
cyk-reveal-table = Mostrar la tabla resuelta
cyk-copy-latex = Copiar la tabla como { "LaTeX" }

tree-in-input = Árbol sintáctico en tu gramática
tree-in-normal-form = Árbol sintáctico en forma normal de Chomsky
tree-normal-form-shape = Los hijos de cada variable son dos variables o un solo terminal.
tree-normal-form-of-empty-string = Solo el símbolo inicial puede tener una producción ε.
tree-count-one = Esta cadena tiene exactamente un árbol sintáctico en tu gramática.
tree-count-several = Esta cadena tiene { $number } árboles sintácticos, así que tu gramática es ambigua.
tree-count-infinite = Esta cadena tiene infinitos árboles sintácticos, así que tu gramática es ambigua.
tree-number = Árbol { $number }
tree-previous = Anterior
tree-previous-label = Árbol anterior
tree-next = Siguiente
tree-next-label = Árbol siguiente
tree-too-large = Este árbol sintáctico tiene { $count } nodos, así que es demasiado grande para dibujarlo.
tree-save-svg = Guardar como { "SVG" }
tree-copy-latex = Copiar como { "LaTeX" } (paquete { "forest" })
tree-file-name = arbol

derivation-title = Derivación por la izquierda en forma normal de Chomsky
derivation-of-empty-string = La cadena vacía se deriva en un paso, con la producción ε del símbolo inicial.
derivation-of-one-terminal = Una cadena de longitud 1 se deriva en un paso, que reemplaza el símbolo inicial por un terminal.
derivation-step-count =
    { $branching ->
        [one] En forma normal de Chomsky, una cadena de longitud { $n } se deriva en 2{ $n } − 1 pasos. Aquí { $n } = { $length }, así que hay { $steps } pasos. Un paso (sombreado) reemplaza una variable por dos variables. Cada uno de los otros { $length } pasos reemplaza una variable por un terminal.
       *[other] En forma normal de Chomsky, una cadena de longitud { $n } se deriva en 2{ $n } − 1 pasos. Aquí { $n } = { $length }, así que hay { $steps } pasos. Cada uno de los { $branching } pasos sombreados reemplaza una variable por dos variables. Cada uno de los otros { $length } pasos reemplaza una variable por un terminal.
    }
derivation-too-long = Los pasos solo se muestran para cadenas de { $limit } símbolos como máximo.

ambiguity-ask = ¿Es ambigua mi gramática?
ambiguity-title = Ambigüedad
ambiguity-about = Una gramática es ambigua si alguna cadena tiene dos árboles sintácticos distintos. La ambigüedad es indecidible: ningún programa puede responder a esta pregunta para todas las gramáticas.
ambiguity-searching = Buscando una cadena con dos árboles sintácticos, o una demostración de que no existe ninguna…
ambiguity-unambiguous = Tu gramática no es ambigua.
ambiguity-proof = Esta es la demostración.
ambiguity-undecided = Ninguna cadena de longitud menor o igual que { $length } tiene dos árboles sintácticos.
ambiguity-undecided-advice = No se encontró una demostración para las cadenas más largas, así que tu gramática aún podría ser ambigua.
ambiguity-ambiguous = Tu gramática es ambigua.
ambiguity-example = La cadena { $string } tiene los dos árboles sintácticos distintos que se muestran abajo. Ninguna cadena más corta tiene dos árboles sintácticos.
ambiguity-test-string = Probar esta cadena
ambiguity-first-tree = Primer árbol sintáctico
ambiguity-second-tree = Segundo árbol sintáctico
ambiguity-derivation = Derivación por la izquierda:
ambiguity-derivation-too-long = La derivación por la izquierda de este árbol es demasiado larga para mostrarla.

pumping-title = Lema de bombeo
pumping-lemma = El lema de bombeo dice que toda cadena suficientemente larga de un lenguaje libre de contexto se puede dividir en cinco partes, { $parts }, de modo que { $pumped } pertenece al lenguaje para todo { $i } ≥ 0. Al menos una de las partes { $v } e { $y } no es vacía.
pumping-slider = { "i" }, el número de copias de { "v" } e { "y" }
pumping-grammar = Árbol sintáctico en
pumping-grammar-input = tu gramática
pumping-grammar-normal-form = forma normal de Chomsky
pumping-tree = Árbol sintáctico de la cadena bombeada
pumping-repetition =
    { $tree ->
        [input] Considera el árbol sintáctico de la cadena original en tu gramática.
       *[normal-form] Considera el árbol sintáctico de la cadena original en forma normal de Chomsky.
    } La variable { $variable } aparece dos veces en un mismo camino desde la raíz. La { $variable } superior deriva { $vxy } y la { $variable } inferior deriva { $x }. Por eso la parte del árbol que está entre ambas, que añade { $v } e { $y }, se puede omitir o repetir. Mueve el control deslizante para elegir el número de copias. Se comprueba si cada cadena nueva pertenece al lenguaje.
pumping-length = Una longitud de bombeo para este lenguaje es { $equation }.
pumping-length-proof =
    { $count ->
        [one] En forma normal de Chomsky, la gramática tiene { $count } variable.
       *[other] En forma normal de Chomsky, la gramática tiene { $count } variables.
    } Cada nodo de un árbol sintáctico tiene entonces dos hijos como máximo. Así, si una cadena tiene al menos { $p } símbolos, algún camino de su árbol sintáctico contiene al menos { $onPath } variables. Alguna variable tiene que aparecer dos veces en ese camino. Elige las dos apariciones entre las { $onPath } variables más bajas de un camino de longitud máxima. Entonces { $bound }. También puede servir una longitud de bombeo menor.
pumping-impossible = No hay nada que bombear en esta cadena.
pumping-string-is-rejected = El lema solo se aplica a las cadenas del lenguaje, y esta cadena no pertenece al lenguaje. Selecciona una cadena aceptada.
pumping-language-is-finite = El lenguaje es finito, pero el bombeo produciría infinitas cadenas. El lema se sigue cumpliendo, porque todas las cadenas del lenguaje son más cortas que la longitud de bombeo.
pumping-string-is-short = Para bombear hace falta una variable que aparezca dos veces en un mismo camino del árbol sintáctico. La aparición superior debe derivar una subcadena más larga que la inferior. Este árbol sintáctico no tiene ninguna variable así. El lema se sigue cumpliendo, porque la cadena es más corta que la longitud de bombeo. Prueba con una cadena más larga.
pumping-hidden = La longitud de bombeo y el árbol sintáctico en forma normal de Chomsky están ocultos, porque revelarían la respuesta.
