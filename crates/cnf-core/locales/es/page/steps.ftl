steps-result = Resultado
steps-rule-count =
    { $count ->
        [one] { $count } producción
       *[other] { $count } producciones
    }
steps-rule-count-of-grammar =
    { $count ->
        [one] { $count } producción en total
       *[other] { $count } producciones en total
    }
steps-rule-count-at-end =
    { $count ->
        [one] { $count } producción tras este paso
       *[other] { $count } producciones tras este paso
    }
steps-not-reached = aún sin empezar

steps-folded-title = Convertir a la forma normal de Chomsky
steps-folded-numbers = Pasos 1 a { $last }
steps-folded-size =
    { $count ->
        [one] Después, la gramática tiene { $count } producción.
       *[other] Después, la gramática tiene { $count } producciones.
    }
steps-unfold = Mostrar estos pasos

steps-summary-start = Se usa un nuevo símbolo inicial, para que el símbolo inicial no esté en ningún lado derecho.
steps-summary-del = Para prescindir de las producciones ε, copia cada producción omitiendo variables anulables de todas las formas.
steps-summary-unit = Para prescindir de las producciones unitarias, cada variable recibe las producciones de las variables a las que lleva.
steps-summary-close = Añade un atajo por cada uso de una producción ε o de una producción unitaria, para que ya no hagan falta.
steps-summary-drop = Los atajos ya hacen el trabajo de las producciones ε y de las producciones unitarias, así que elimina esas producciones.
steps-summary-prune = Una variable inútil no ayuda a derivar ninguna cadena del lenguaje, así que elimina las producciones que la mencionan.
steps-summary-term = Un terminal debe estar solo en su lado derecho, así que unas variables nuevas representan a los terminales.
steps-summary-bin = Para dejar como máximo dos símbolos en cada lado derecho, unas variables nuevas representan grupos de símbolos.
steps-summary-factor = Para tener menos producciones, escribe una sola vez el principio o el final común de varias producciones largas.
steps-summary-pair = Para tener menos producciones, una variable nueva representa cada par de símbolos que se repite.
steps-summary-merge = Para tener menos producciones, conserva solo una de las variables que tienen las mismas producciones.
steps-summary-collapse = Las variables de un ciclo de producciones unitarias derivan las mismas cadenas, así que conserva solo una de esas variables.
steps-summary-substitute = Para prescindir de una producción unitaria, pon su lado derecho allí donde se usa su lado izquierdo.
steps-summary-expose = Las variables anulables pueden ocultar recursión por la izquierda, así que elimina primero las producciones ε.
steps-summary-recurse = Para prescindir de la recursión por la izquierda, una variable nueva deriva los símbolos que esa recursión repetía.
steps-summary-corner = Para prescindir de la recursión por la izquierda, las producciones nuevas escriben primero el primer símbolo de la cadena y luego el resto.
steps-summary-lead = Cada lado derecho debe empezar con un terminal, así que reemplaza la variable que vaya primero por sus lados derechos.
steps-details = Detalles
steps-details-of = Detalles del paso { $number }

steps-unchanged = Este paso no cambia nada.
steps-empty-language = El lenguaje es vacío: la gramática no genera ninguna cadena.
steps-last-step = { $number }. { $title }.
steps-variable-was-removed = { $variable } se eliminó
steps-variable-comes-later = { $variable } se añade luego
steps-show-rules-of = Mostrar todas las producciones de { $variable }
steps-more-rules = y { $count } más
steps-more-rules-in-export = y { $count } más (usa «Exportar» para ver todas las producciones)
steps-rule-added = { $rule }, añadida
steps-rule-removed = { $rule }, eliminada

steps-set-title = { $title }:
steps-set-in-rounds = { $title }, en el orden en que se hallan
steps-set-later-round = , luego { $variables }
steps-unit-pairs-of = Variables que { $variable } deriva mediante producciones unitarias
steps-unit-graph = Grafo de las producciones unitarias: { $rules }

steps-are-outdated = Estos pasos son de una versión anterior de tu gramática. El mensaje que hay debajo de la gramática indica qué hacer.

steps-select-rule = Selecciona una producción para seguirla paso a paso.
steps-key-ancestor = De dónde viene
steps-key-descendant = En qué se convierte
steps-key-added = Añadida
steps-key-removed = Eliminada

why-title = Por qué esta producción
why-close = Cerrar la explicación
why-skipped =
    { $count ->
        [one] No se muestra { $count } producción intermedia.
       *[other] No se muestran { $count } producciones intermedias.
    }

find-label = Buscar una variable
find-show-all = Todas las variables
find-other-matches = Otras coincidencias:
find-more-matches = y { $count } más
find-no-match = Ninguna variable coincide con este nombre. Revisa cómo lo has escrito o escribe solo una parte del nombre.

replay-title = Reproducción
replay-begin = Reproducir los cambios
replay-back = Retroceder
replay-play = Reproducir
replay-pause = Pausar
replay-forward = Avanzar
replay-next-step = Paso siguiente
replay-next-step-with-key = Paso siguiente (pulsa { "N" })
replay-slider = Número de cambios mostrados
replay-change-count =
    { $count ->
        [one] { $count } cambio
       *[other] { $count } cambios
    }
replay-position = { $position } de { $total }
replay-show-all = Ver todo
replay-at-start = Esta es la gramática original. Avanza para ver el primer paso.

present-begin = Presentar
present-begin-about = Mostrar los pasos como diapositivas a pantalla completa
present-exit = Salir
present-title = Presentación
present-keys = Av Pág: avanzar. Re Pág: retroceder. { "N" }: paso siguiente.
present-at-end = La gramática original está a la izquierda y el resultado, a la derecha.
