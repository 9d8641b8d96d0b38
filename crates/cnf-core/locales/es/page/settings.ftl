choice-form-and-method = { $form } · { $method }
choice-changed =
    { $count ->
        [one] { $title }, con { $count } cambio
       *[other] { $title }, con { $count } cambios
    }
choice-sipser-changed =
    { $count ->
        [one] Sipser, con limpieza y { $count } cambio
       *[other] Sipser, con limpieza y { $count } cambios
    }

settings-unsure = ¿No sabes qué método usa tu curso? «{ toolbar-match }» encuentra el método a partir de un ejemplo resuelto.
settings-options =
    { $count ->
        [0] Opciones
        [one] Opciones ({ $count } cambiada)
       *[other] Opciones ({ $count } cambiadas)
    }
settings-reset-to = Restablecer «{ $title }»
settings-reset = Restablecer las opciones
settings-done = Listo
settings-locked = Esta gramática es de solo lectura, así que no se pueden cambiar la forma ni el método.
settings-size =
    { $count ->
        [one] Resultado: { $count } producción.
       *[other] Resultado: { $count } producciones.
    }
settings-grammar-has-error = Tu gramática tiene un error, así que todavía no hay resultado. Cierra esta ventana para ver el error.
settings-practice-set-aside = Tu práctica corresponde a los ajustes anteriores, y se ha conservado.

about-sipser = Los pasos del libro de Sipser, con un paso más que elimina las variables inútiles.
about-closure = El método del libro de Kozen. Primero añade las producciones que hacen innecesarias las producciones ε y las unitarias.
about-simplify-first = El método de muchos tutoriales de internet. Simplifica la gramática antes de dividir las producciones largas.
about-hopcroft = El método del libro de Hopcroft y Ullman, y del programa JFLAP.
about-compact = Este método divide las producciones largas antes de eliminar las producciones ε, así que el resultado no puede crecer exponencialmente.
about-smallest = Este método prueba varios órdenes de los pasos y se queda con el resultado que tiene menos producciones. Úsalo para obtener una gramática pequeña, no para seguir un curso.
about-book-erickson = El método de los apuntes de Erickson sobre modelos de computación.
about-book-hopcroft = El método del libro de autómatas de Hopcroft, Motwani y Ullman.
about-book-jurafsky = El método del libro de Jurafsky y Martin sobre procesamiento del lenguaje. Ese libro supone que no hay producciones ε, así que se ha añadido un paso que las elimina.
about-book-maheshwari = El método del libro de Maheshwari y Smid. En ese libro, dos producciones nunca comparten una variable nueva.
about-book-sipser = El método del libro de teoría de la computación de Sipser.
about-book-sudkamp = El método del libro de Sudkamp sobre lenguajes y máquinas.
about-book-wikipedia = El método del artículo de la Wikipedia en inglés sobre la forma normal de Chomsky.
about-steps = Pasos del método
about-greibach-steps = El método lleva a la forma normal de Chomsky. Después, otros pasos eliminan la recursión por la izquierda y ponen un terminal al principio de cada lado derecho.
about-keeps-empty = Si tu gramática genera la cadena vacía ε, el resultado también genera ε.
about-drops-empty = El resultado no genera la cadena vacía ε, aunque tu gramática la genere.

options-new-start-never = no añadir
options-substitute-never = eliminar copiando producciones
options-searched = lo que dé menos producciones
options-step-absent = no está en tu orden de pasos
options-fixed-by-order = Tu propio orden de los pasos decide esto. Para cambiar este ajuste, edita «{ options-order }» más abajo.
options-fixed-by-search = Para la forma normal de Greibach, el método «{ methods-smallest }» decide esto por sí mismo.
options-earlier-steps = Primer paso adicional
options-earlier-steps-none = ninguno
options-earlier-steps-some = { $titles }
options-earlier-steps-hint = Si un lado derecho largo tiene muchas variables anulables, eliminar las producciones ε puede añadir muchísimas producciones. Dividir antes las producciones largas lo evita.

smaller-method =
    { $construction ->
        [left-corner] Este resultado tiene { $count } producciones. El método «{ $title }» con la construcción de la esquina izquierda solo necesita { $fewer } para el mismo lenguaje.
       *[textbook] Este resultado tiene { $count } producciones. El método «{ $title }» solo necesita { $fewer } para el mismo lenguaje.
    }
smaller-use-method = Usar «{ $title }»
smaller-construction =
    { $construction ->
        [left-corner] Este resultado tiene { $count } producciones. La construcción de la esquina izquierda solo necesita { $fewer } para el mismo lenguaje.
       *[textbook] Este resultado tiene { $count } producciones. Al ordenar las variables y sustituir, solo hacen falta { $fewer } para el mismo lenguaje.
    }
smaller-use-construction =
    { $construction ->
        [left-corner] Usar esquinas izquierdas
       *[textbook] Ordenar y sustituir
    }
smaller-accepted = Se cambiaron los ajustes para obtener un resultado más pequeño. Ahora los pasos pueden ser distintos de los de tu curso.
