handout-title = Tabla CYK
handout-grammar =
    { $source ->
        [input] La tabla se rellena con esta gramática. El símbolo inicial es { $start }.
       *[converted] La tabla se rellena con esta gramática, que es la gramática original en forma normal de Chomsky. El símbolo inicial es { $start }.
    }
handout-string = La cadena es { $string }.
handout-layout =
    { $layout ->
        [matrix] La celda de la fila { "i" } y la columna { "j" } contiene las variables que derivan la subcadena que va de la posición { "i" } a la posición { "j" }.
       *[triangle] Cada celda contiene las variables que derivan una subcadena. La subcadena empieza en el símbolo que hay bajo la columna de la celda, y su longitud es el número que hay junto a la fila.
    }
handout-accepted = El símbolo inicial { $start } está en la celda de la cadena completa, así que la cadena se acepta.
handout-rejected = El símbolo inicial { $start } no está en la celda de la cadena completa, así que la cadena se rechaza.
