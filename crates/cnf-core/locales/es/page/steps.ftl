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
steps-unchanged-heading = { $title }: sin cambios
steps-about = Info

steps-unchanged = Este paso no cambia nada.
steps-empty-language = El lenguaje es vacío: la gramática no genera ninguna cadena.
steps-last-step = El último paso es «{ $title }».
steps-variable-was-removed = { $variable } se eliminó
steps-variable-comes-later = { $variable } se añade luego
steps-show-rules-of = Mostrar todas las producciones de { $variable }
steps-more-rules = y { $count } más
steps-more-rules-in-export = y { $count } más (usa «Exportar» para ver todas las producciones)
steps-rule-added = { $rule }, añadida
steps-rule-removed = { $rule }, eliminada

steps-set-title = { $title }:
steps-set-in-rounds = { $title }, ronda por ronda
steps-set-later-round = , luego { $variables }
steps-unit-pairs-of = Variables que { $variable } deriva mediante producciones unitarias
steps-unit-graph = Grafo de las producciones unitarias: { $rules }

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
