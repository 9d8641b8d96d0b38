answer-title = Respuesta
answer-summary =
    { $count ->
        [one] { $count } producción · símbolo inicial { $start }
       *[other] { $count } producciones · símbolo inicial { $start }
    }
answer-is-left-recursive = aún tiene recursión por la izquierda
answer-is-not-normal = no está en forma normal
answer-is-outdated = para una versión anterior de tu gramática
answer-rules = Producciones de la respuesta
answer-placeholder = La gramática convertida aparecerá aquí.
answer-no-rules-yet = Todavía no hay producciones.
answer-empty-language = El lenguaje es vacío: la gramática no genera ninguna cadena. Por eso no queda ninguna producción.
answer-more-rules =
    { $count ->
        [one] Hay { $count } producción más que no se muestra. Pulsa «Copiar» para obtener todas las producciones.
       *[other] Hay { $count } producciones más que no se muestran. Pulsa «Copiar» para obtener todas las producciones.
    }
answer-hidden-while-checking = La respuesta está oculta mientras compruebas la tuya.
answer-hidden-in-exercise = Esto es un ejercicio, así que la respuesta está oculta.

answer-show = Mostrar la respuesta
answer-hide = Ocultar
answer-copy = Copiar

grammar-line-is-marked = (esta línea está marcada)
