walk-step-title = Paso { $number } de { $count }: { $title }

walk-input = Tu gramática
walk-breaches = Por qué las producciones marcadas incumplen la forma
walk-purpose = Para qué sirve este paso
walk-what = Qué hace el paso
walk-before = Antes del paso
walk-question = Te toca
walk-after = Después del paso
walk-why-correct = Por qué es correcto
walk-result = La gramática convertida
walk-what-next = Qué hacer ahora

walk-start-variable = El símbolo inicial es { $variable }.
walk-no-rules = La gramática no tiene producciones.
walk-more-rules = { $count } más
walk-left-out =
    { $count ->
        [one] Hay { $count } producción más, que no se muestra aquí.
       *[other] Hay { $count } producciones más, que no se muestran aquí.
    }
walk-key = Los colores indican las { $added } y las { $removed }.
walk-key-added = producciones añadidas
walk-key-removed = producciones eliminadas
walk-rule-marked = (marcada)
walk-rule-added = (añadida)
walk-rule-removed = (eliminada)

walk-right = Correcto.
walk-wrong = No es correcto.
walk-try-again = Prueba otra respuesta.
walk-show-answer = Muéstrame la respuesta
walk-answer-is = La respuesta es: { $answer }.

walk-begin = Empezar por el paso 1
walk-next = Paso siguiente
walk-to-result = Ver el resultado
walk-back = Atrás
walk-again = Volver a empezar
walk-practise-about = Ahora haz tú la misma conversión. Cada paso que escribas se comprueba.
walk-practise = Practicar estos pasos
walk-test-about = Mira qué cadenas genera tu gramática, y cómo.
walk-test = Probar algunas cadenas
