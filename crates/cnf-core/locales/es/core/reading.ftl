error-no-rules = Aquí no hay producciones. { $advice }
error-unknown-start-variable = «{ $name }» no puede ser el símbolo inicial, porque la gramática no tiene ninguna variable con ese nombre. Elige una de las variables de la gramática.

error-text-too-long = Este texto es demasiado grande. El límite es de { $limit } bytes. Usa una gramática más pequeña.
error-too-many-symbols-in-text = Este texto es demasiado grande. El límite es de { $limit } palabras y signos en sus producciones. Usa una gramática más pequeña.
error-too-many-rules-in-text = La gramática de este texto es demasiado grande. El límite es de { $limit } producciones. Usa una gramática más pequeña.
error-name-too-long = El nombre de un símbolo es demasiado largo. El límite es de { $limit } bytes por nombre. Usa un nombre más corto.
error-brackets-too-deep = Hay demasiados paréntesis, corchetes o llaves unos dentro de otros. El límite es de { $limit } niveles. Pasa una parte interior a una producción de una variable nueva.

error-binary-file = Esto es un archivo binario o un documento con formato, como un PDF, y no texto sin formato. Abre el archivo con su propio programa, copia las producciones y pégalas como texto.
note-invalid-bytes = La línea { $line } del archivo tiene bytes que no son caracteres válidos, así que se leyeron como «�». Reemplaza cada «�» por el símbolo que querías escribir.
note-encoding-guessed = El archivo no tiene una codificación Unicode, así que se leyó como Windows-1252. Si algunas letras se ven mal, guarda el archivo como UTF-8 y vuelve a abrirlo.
note-garbled-empty-sign = El archivo no tiene una codificación Unicode, así que se leyó como Windows-1252. Si «{ $garbled }» debería ser { $sign }, reemplaza «{ $garbled }» por { $sign }, o guarda el archivo como UTF-8 y vuelve a abrirlo.

error-operator-without-operand = El operador «{ $operator }» debe ir después de un símbolo o de un grupo entre paréntesis. Si «{ $operator }» es un símbolo terminal, ponlo entre comillas.
error-unmatched-closing-bracket = A este signo de cierre le falta su signo de apertura. Añade el signo de apertura. Si el signo de cierre es un símbolo terminal, basta con ponerlo entre comillas.
error-unmatched-opening-bracket = A este signo de apertura le falta su signo de cierre. Añade el signo de cierre. Si el signo de apertura es un símbolo terminal, basta con ponerlo entre comillas.

note-likely-typo =
    { $kind ->
        [terminal] Puede que hayas escrito «{ $written }» en lugar de «{ $meant }». Tal como está escrito, «{ $written }» es un símbolo terminal.
       *[variable] Puede que hayas escrito «{ $written }» en lugar de «{ $meant }». Tal como está escrito, «{ $written }» es una variable distinta.
    }
note-names-without-rules-are-variables =
    { $count ->
        [one] { $names } se leyó como una variable, pero no tiene producciones, así que no deriva ninguna cadena. Añade una producción para { $names }, salvo que sea un símbolo terminal.
       *[other] { $names } se leyeron como variables, pero no tienen producciones, así que no derivan ninguna cadena. Añade producciones para estas variables, salvo que sean símbolos terminales.
    }
note-other-start-variable = El símbolo inicial se tomó de la primera producción. Si querías que fuera «{ $name }», elige «{ $name }» como símbolo inicial.
note-doubled-quote = Dos comillas seguidas ("") se leyeron como el final de un símbolo terminal y el comienzo del siguiente. Para poner una comilla dentro de un símbolo terminal, escribe \" en su lugar.
note-read-as-export = Este texto parece una gramática exportada desde CNF Playground. Por eso, en los lados derechos solo «|» y { "ε" } tienen un significado especial, y los signos como «,» y «/» son terminales. Si el texto lo escribiste tú, comprueba la lista de terminales.

fix-change-to = Cambiar por { $text }
fix-start-at = Empezar en { $name }
fix-read-as-plain-rules = Leer como producciones simples
fix-guess-notation = Leer como texto tecleado
