editor-label = Gramática
editor-placeholder-main = Escribe aquí una gramática, como { "S → aSb" } | ε. También puedes pegar una gramática en notación LaTeX, BNF, yacc o JFLAP.
editor-placeholder = Escribe o pega una gramática
editor-hint = Escribe o pega aquí tu gramática.
editor-insert = Insertar { $sign }

editor-reformat = Reformatear
editor-reformatted = La gramática se reescribió como producciones simples.
editor-already-formatted = La gramática ya está escrita como producciones simples, así que no se cambió nada.

editor-open-file = Abrir un archivo
editor-file-opened = Se abrió el archivo { $name }.
editor-file-opened-with-note = Se abrió el archivo { $name }. { $note }

editor-paste-picture = Lo que copiaste contiene una imagen, y CNF Playground no puede leer imágenes. Si la imagen muestra producciones, escríbelas aquí.
editor-paste-formula-lost = Las fórmulas que copiaste no llegaron como texto. Escribe aquí las producciones, o haz clic derecho en una fórmula de la página original y copia su código TeX o MathML.
editor-paste-symbol-lost = El primer símbolo se perdió al copiar. Escribe ese símbolo en lugar de { $mark }, o vuelve a copiar desde la línea anterior a las producciones.

editor-read-as = Leída como
editor-change-reading = Cambiar
editor-change-reading-label = Cambiar cómo se lee el texto
editor-notation-unchosen = elige una notación
editor-notation-text = producciones simples
editor-notation-yacc = yacc o bison
editor-notation-json = JSON de CNF Playground
editor-start = símbolo inicial
editor-start-label = Símbolo inicial
editor-variables = variables
editor-terminals = terminales
editor-no-symbols = ninguno
editor-more-symbols = { $symbols } y { $count } más

editor-choices = Tus elecciones
editor-choice-tooltip = Quitar esta elección y dejar que CNF Playground decida
editor-choice-remove = { $choice }, quitar
editor-choice-notation = Notación: { $notation }
editor-choice-start = Símbolo inicial: { $name }
editor-choice-letters = Los terminales son caracteres sueltos
editor-choice-words = Los terminales son palabras completas
editor-choice-empty = { $sign } es la cadena vacía
editor-choice-empty-usual = Los signos como { "e" } y $ no son la cadena vacía
editor-choice-empty-blank = Un lado derecho vacío es la cadena vacía
editor-choice-operators = ( ) [ ] { "{ }" } * + ? son operadores
editor-choice-no-operators = ( ) [ ] { "{ }" } * + ? son terminales
editor-choice-separator = { $sign } separa las alternativas
editor-choice-separator-bar = Solo | separa las alternativas
editor-choice-separator-space = Un espacio separa las alternativas
editor-choice-separator-line = Un salto de línea separa las alternativas
editor-choice-no-slash = / es un terminal
editor-choice-terminals = Terminales: { $names }
editor-choice-variables = Variables: { $names }
editor-choice-punctuation = No son terminales: { $signs }
editor-choice-left-only = Leer como varios símbolos en los lados derechos: { $names }
editor-choice-part = Gramática { $number } del texto
editor-choice-all-parts = Todas las producciones forman una sola gramática

editor-error-place = Línea { $line }, columna { $column }
editor-error = { $place }: { $error }
editor-undo = Deshacer
editor-dismiss = Ocultar
editor-read-only = El enlace que abriste es de solo lectura, así que no puedes cambiar esta gramática.
editor-edit-copy = Editar una copia
editor-copy-made = Esta es tu propia copia, y puedes editarla.

editor-progress = Progreso
editor-progress-step = Paso { $step } de { $count }
editor-progress-unknown = Calculando…
editor-cancel = Cancelar
editor-convert = Convertir
editor-paused = Esta gramática aún no se ha convertido, porque la última vez su conversión fue lenta o se detuvo. Pulsa «{ editor-convert }» para empezar.
error-cancelled = El cálculo se canceló. Inténtalo de nuevo, o prueba con una entrada más pequeña.
error-converter-stopped = El conversor se detuvo de forma inesperada. Tu texto no se ha perdido. Inténtalo de nuevo, o prueba con una entrada más pequeña.
error-converter-not-loaded = No se pudo cargar el conversor. Comprueba tu conexión e inténtalo de nuevo.
