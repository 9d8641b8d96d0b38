export-content = Qué exportar
export-after-step = Después de «{ $title }»
export-solution = La solución completa, paso a paso
export-format = Formato
export-format-text = Texto
export-format-latex-document = Documento { "LaTeX" }
export-detail = Nivel de detalle
export-detail-brief = un resumen de cada paso
export-detail-log = una frase por cada cambio
export-detail-grammars = también la gramática tras cada producción eliminada
export-hidden = La respuesta está oculta, así que solo se puede exportar la gramática original.
export-preview = Texto exportado
export-preview-is-cut = La vista previa termina aquí. Copia o descarga el texto para obtenerlo completo.
export-copy = Copiar
export-download = Descargar
export-print-solution = Imprimir la solución

export-own-about = La exportación contiene la gramática original. Para cada paso, también contiene los conjuntos y la gramática que escribiste.
export-own-step-changed = Cambiaste el paso { $number } después de que se aceptara. La exportación contiene la versión aceptada hasta que vuelvas a comprobar ese paso.
export-own-step-unchecked = La exportación termina en el paso { $number }. Comprueba ese paso para incluir lo que escribiste en los pasos posteriores.
export-print-own = Imprimir mis pasos

export-file-grammar = gramatica
export-file-solution = solucion
export-file-own-steps = mis-pasos
