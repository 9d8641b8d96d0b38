answer-title = Respuesta
answer-summary =
    { $count ->
        [one] { $count } producción · símbolo inicial { $start }
       *[other] { $count } producciones · símbolo inicial { $start }
    }
answer-is-left-recursive = aún tiene recursión por la izquierda
answer-is-not-normal = no está en forma normal
answer-is-outdated = para una versión anterior de tu gramática
answer-placeholder = La gramática convertida aparecerá aquí.
answer-no-rules-yet = Todavía no hay producciones.
answer-empty-language = El lenguaje es vacío: la gramática no genera ninguna cadena. Por eso no queda ninguna producción.
answer-empty-rule = El símbolo inicial conserva una producción ε, porque el lenguaje contiene la cadena vacía. La forma normal permite esta única excepción.
answer-more-rules =
    { $count ->
        [one] Hay { $count } producción más que no se muestra.
       *[other] Hay { $count } producciones más que no se muestran.
    }
answer-more-lines =
    { $lines ->
        [one] Se omite la última línea.
       *[other] Se omiten las últimas { $lines } líneas.
    }
answer-copy-has-all = «{ answer-copy }» copia todas las producciones.
answer-hidden-while-checking = La respuesta está oculta mientras compruebas la tuya.
answer-hidden-in-exercise = Esto es un ejercicio, así que la respuesta está oculta.

answer-show = Mostrar la respuesta
answer-hide = Ocultar
answer-copy = Copiar
answer-show-all = Mostrar todas las producciones
answer-show-more = Mostrar más producciones
answer-show-fewer = Mostrar menos producciones

grammar-line-is-marked = (esta línea está marcada)
