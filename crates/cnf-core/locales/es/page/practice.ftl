practice-task = Tu tarea
practice-mode = Practicar:
practice-mode-conversion = La conversión
practice-mode-cyk = Una tabla CYK
practice-difficulty = Dificultad
practice-easy = fácil
practice-medium = media
practice-hard = difícil
practice-exercise-number = Número de ejercicio
practice-new-exercise = Nuevo ejercicio
error-exercise-number = «{ $text }» no es un número de ejercicio. Escribe un número entero de 0 a { $largest }, por ejemplo 12.
practice-how-to-list = Separa las variables con comas, y escribe { $dash } si no hay ninguna. Puedes escribir { "S₀" } como { "S0" }.

practice-sets = Los conjuntos de este paso
practice-sets-task =
    { $count ->
        [one] Conviene calcular el siguiente conjunto antes de cambiar las producciones. Puedes comprobarlo aquí.
       *[other] Conviene calcular los siguientes conjuntos antes de cambiar las producciones. Puedes comprobarlos aquí.
    }
practice-check-sets =
    { $count ->
        [one] Comprobar el conjunto
       *[other] Comprobar los conjuntos
    }
practice-set-correct = Correcto.

practice-step-number = Paso { $number }.
practice-step-count = { $number } de { $count }
practice-order-as-written = Toma las variables en el orden en que están escritas sus producciones.
practice-order-given = Empieza con { $variables }. Después toma las demás variables en el orden en que están escritas sus producciones.
practice-editor = Tu gramática después de este paso
practice-before-step = Antes de este paso
practice-check-step = Comprobar este paso
practice-hint = Pista
practice-another-hint = Otra pista
practice-reveal-step = Mostrar el paso
practice-previous-step = Paso anterior
practice-next-step = Paso siguiente
practice-exact = Aceptar solo la gramática que produce el algoritmo
practice-hint-number = Pista { $number }.
practice-hint-done = Tu gramática ya no necesita la última pista. Comprueba el paso o pide otra pista.
practice-hint-unreadable = No puede haber pistas mientras tu texto tenga un error. Corrige el error que aparece bajo el editor y después pide una pista.
practice-hint-blank = El editor está vacío. Empieza con la gramática anterior a este paso y cambia sus producciones. Si no debe quedar ninguna producción, muestra el paso para ver cómo se escribe eso.
practice-copy-before = Empezar con esa gramática
practice-solution = Una respuesta correcta:
practice-use-solution = Usar esta respuesta
practice-restore-own = Recuperar mi texto
practice-export = Exportar mis pasos
practice-finished = Terminaste todos los pasos. Este es tu resultado.
practice-other-steps = Cuando guardaste esta práctica, CNF Playground convertía esta gramática con otros pasos. Lo que escribiste está debajo. Para practicar los pasos actuales, pulsa «{ practice-restart }». Tu práctica anterior seguirá en «{ toolbar-work }».
practice-restart = Empezar de nuevo
practice-cleared = Se borraron tus pasos.

practice-own-rules = Tus producciones ahora
practice-tap-to-remove = Toca una producción o haz clic en ella para eliminarla.
practice-remove-rule = Eliminar la producción { $rule }
practice-rule-removed = Se eliminó la producción { $rule }.
practice-undo-removal = Deshacer la eliminación
practice-rule-not-removed = No se puede eliminar la producción { $rule } sin cambiar otras producciones. Elimínala en el editor.

practice-verdict = El resultado de la comprobación
practice-step-unreadable = No se comprobó el paso, porque tu texto tiene un error. Corrige el error que aparece bajo el editor y vuelve a comprobar el paso.
practice-step-correct = El paso { $number } es correcto.
practice-step-valid = El paso { $number } es correcto, aunque tus producciones no son las del algoritmo.
practice-next-from-yours = El paso siguiente parte de tu gramática.
practice-step-wrong = Este paso aún no es correcto.
practice-step-wrong-advice = Corrige lo siguiente y vuelve a comprobar el paso.
practice-edited-since-check = Cambiaste tu gramática, así que vuelve a comprobar el paso. La última comprobación encontró lo siguiente.
practice-step-accepted = Este paso ya se ha aceptado.
practice-step-changed = Cambiaste este paso después de que se aceptara. Vuelve a comprobarlo para que los pasos posteriores partan de la nueva versión.
practice-step-outdated = Cambiaste un paso anterior después de escribir esta gramática. Compara tu gramática con la que aparece en «Antes de este paso» y vuelve a comprobar este paso.
practice-differences =
    { $count ->
        [one] Tu gramática difiere de la del algoritmo en { $count } producción.
       *[other] Tu gramática difiere de la del algoritmo en { $count } producciones.
    }
practice-reveal-differences =
    { $count ->
        [one] Mostrar la producción
       *[other] Mostrar las producciones
    }
practice-missing-rules =
    { $count ->
        [one] Producción que solo tiene la gramática del algoritmo:
       *[other] Producciones que solo tiene la gramática del algoritmo:
    }
practice-extra-rules =
    { $count ->
        [one] Producción que solo tiene tu gramática:
       *[other] Producciones que solo tiene tu gramática:
    }

practice-cyk-string = Cadena
practice-cyk-grammar = La gramática en forma normal de Chomsky
practice-cyk-check = Comprobar la tabla
practice-cyk-reveal = Mostrar la celda siguiente
practice-cyk-correct = Toda la tabla es correcta.
practice-cyk-score = Celdas correctas: { $count } de { $total }.
practice-cyk-changed = No se cuentan las celdas que has cambiado desde la última comprobación.
practice-cyk-place = { $place }:
practice-cyk-cleared = Se borró la tabla para la nueva cadena.
practice-cyk-empty-language = El lenguaje es vacío, así que no hay ninguna cadena que sugerir. Escribe arriba una cadena de uno o más terminales.
practice-cyk-empty-string = La cadena vacía no tiene tabla CYK. Escribe arriba una cadena de uno o más terminales.
practice-cyk-hidden = La tabla CYK está oculta. Para rellenarla necesitas las producciones en forma normal de Chomsky, y tu ejercicio consiste en encontrar esas producciones.
