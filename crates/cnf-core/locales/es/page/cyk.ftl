cyk-title-of-string = Tabla CYK de { $string }
cyk-select-cell = Selecciona una celda para ver cómo se rellenó.
cyk-no-split = Se probaron todas las divisiones de la subcadena en dos partes. Ningún lado derecho es una variable de la primera parte seguida de una variable de la segunda parte.
cyk-accepted = El símbolo inicial { $start } está en la celda de la cadena completa, así que la cadena se acepta.
cyk-rejected = El símbolo inicial { $start } no está en la celda de la cadena completa, así que la cadena se rechaza.

cyk-layout = Disposición de la tabla
cyk-layout-triangle = Triángulo
cyk-layout-matrix = Matriz
cyk-read-triangle = Cada celda contiene las variables que derivan una subcadena. La subcadena empieza en el símbolo que hay bajo la columna de la celda, y su longitud es el número que hay junto a la fila.
cyk-read-matrix = La celda de la fila { $i } y la columna { $j } contiene las variables que derivan la subcadena que va de la posición { $i } a la posición { $j }.
cyk-place-in-matrix = Celda ({ $row }, { $column })
cyk-matrix-row = Fila { $row }

cyk-grammar-as-given = Tu gramática
cyk-rules = Producciones que usa la tabla
cyk-uses-input = La tabla usa tus producciones tal como las escribiste, porque CYK funciona con estas producciones sin ninguna conversión. El símbolo inicial es { $start }.
cyk-uses-converted = CYK necesita la forma normal de Chomsky, así que la tabla usa estas producciones convertidas y no las producciones que escribiste. El símbolo inicial es { $start }.
cyk-uses-nullable-start = Tu símbolo inicial es anulable y además aparece en un lado derecho. CYK nunca usa una producción ε, así que podría pasar por alto una derivación de tu gramática. Por eso la tabla usa estas producciones convertidas. Su símbolo inicial es { $start }.
cyk-more-rules =
    { $count ->
        [one] Hay { $count } producción más que no se muestra aquí.
       *[other] Hay { $count } producciones más que no se muestran aquí.
    }

cyk-present = Presentar la tabla
cyk-present-about = Rellenar la tabla celda a celda, en diapositivas a pantalla completa
cyk-print = Imprimir la tabla
cyk-slide-progress = Celdas rellenas: { $filled } de { $total }
cyk-slide-keys = Av Pág: avanzar. Re Pág: retroceder.

cyk-task-triangle = Rellena la tabla desde la fila inferior hacia arriba.
cyk-task-matrix = Rellena primero la diagonal y después avanza hacia la esquina superior derecha.
cyk-follows = Esta celda es incorrecta solo por un error en la celda de una subcadena más corta. Corrige primero ese error.
cyk-written-for-converted = Empezaste esta tabla con estas producciones convertidas, así que tus celdas se comprueban con estas producciones. CYK también funciona con tu gramática tal como la escribiste. Si cambias, tus celdas se conservan, pero quizá tengas que cambiar algunas variables.
cyk-use-input = Usar mi gramática tal como la escribí
cyk-export-own = Exportar mi tabla
export-own-table-about = La exportación contiene la gramática, la cadena y las celdas que escribiste. No indica qué celdas son correctas.
export-own-table-none = Todavía no hay ninguna tabla que exportar. Cierra este diálogo y escribe una cadena de uno o más terminales.
export-print-own-table = Imprimir mi tabla
export-file-own-table = mi-tabla
