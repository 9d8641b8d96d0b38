notation-help-sources = Escribe una gramática, o pégala desde unas diapositivas, una página web, un PDF, LaTeX o un programa. Con «{ editor-open-file }», en el menú «{ toolbar-more }», también puedes abrir un archivo BNF, EBNF, NLTK, yacc, ANTLR, Lark o JFLAP.
notation-help-check = La línea «{ editor-read-as }» muestra qué símbolos se leyeron como variables y cuáles como terminales. Si tu texto se puede leer de dos maneras, una nota indica cuál se eligió, y un botón permite elegir la otra.

notation-help-rules = Producciones
notation-help-rules-remark = Una barra «|» separa dos lados derechos. El símbolo anterior a la flecha es una variable. Las otras mayúsculas normalmente también son variables, y los demás símbolos son terminales.
notation-help-empty = La cadena vacía
notation-help-empty-remark = Escribe cualquiera de estas formas, o no escribas nada después de una barra.
notation-help-words = Terminales de varias letras
notation-help-words-remark = Separa los símbolos con espacios.
notation-help-quotes = Cualquier otro terminal
notation-help-quotes-remark = Un símbolo entre comillas siempre es un terminal.
notation-help-subscripts = Subíndices y primas
notation-help-subscripts-remark = Cada uno de estos puede ser el nombre de una variable.
notation-help-start = El símbolo inicial
notation-help-start-remark = Sin esta línea, el símbolo inicial es normalmente el lado izquierdo de la primera producción.
notation-help-comments = Comentarios
notation-help-comments-example = esto es un comentario
notation-help-comments-remark = El resto de la línea se ignora.

notation-help-keys = También puedes usar el teclado. Las teclas de flecha pasan de una producción a otra, y de una celda a otra en una tabla CYK. Pulsa Intro sobre una producción para ver de dónde viene.
notation-help-replay-keys = El botón «{ replay-begin }», debajo de los pasos, recorre la conversión cambio a cambio. En esta reproducción, la flecha derecha o Av Pág muestra el cambio siguiente, y la flecha izquierda o Re Pág retrocede un cambio. La tecla N salta al paso siguiente de la conversión.
