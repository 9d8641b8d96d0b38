cause-empty-lost = En la gramática original, el símbolo inicial { $original } es anulable, así que el lenguaje contiene ε. Tu símbolo inicial { $variable } necesita una producción ε.
cause-undefined = Tu respuesta usa la variable { $variable }, pero { $variable } no tiene producciones. Añade la producción que dice qué representa { $variable }.
cause-rule-lost = La gramática original tiene la producción { $source }, pero ninguna producción de { $variable } ocupa su lugar en tu respuesta. Conserva esa producción, y reescríbela si no está en la forma normal.
cause-start-lacks-rule = Tu símbolo inicial { $variable } debe derivar las mismas cadenas que { $original }. Por eso { $variable } necesita todos los lados derechos de { $original }, y falta uno de ellos.
cause-start-stands-for = Tu símbolo inicial { $variable } necesita todos los lados derechos que necesita { $original }.
cause-new-unit-rule =
    { $count ->
        [one] { $variables } es anulable, así que al eliminar las producciones ε se añade la producción unitaria { $unit } como copia de { $source }.
       *[other] { $variables } son anulables, así que al eliminar las producciones ε se añade la producción unitaria { $unit } como copia de { $source }.
    }
cause-inherits = { $variable } deriva { $other } usando solo producciones unitarias, así que { $variable } también necesita los lados derechos de { $other }.
cause-then-inherits = Entonces las producciones unitarias llevan de { $variable } a { $other }, así que { $variable } también necesita los lados derechos de { $other }.
cause-inherited-rule = Falta el lado derecho de { $source }.
cause-inherited-copy =
    { $count ->
        [one] { $variables } es anulable, así que entre ellos están las copias de { $source } que omiten { $variables }.
       *[other] { $variables } son anulables, así que entre ellos están las copias de { $source } que omiten { $variables }.
    }

cause-miscopied = Tu producción { $rule } no es una producción de la gramática original. Compárala con { $source }, símbolo por símbolo.
cause-wrong-replacement = Al desarrollar sus variables nuevas, tu producción { $rule } es { $written }. Compárala con { $source } en la gramática original, y revisa las variables que reemplazan a sus símbolos terminales.
cause-wrong-split = Al desarrollar sus variables nuevas, tu producción { $rule } es { $written }. Compárala con { $source } en la gramática original, y revisa cómo has dividido la producción.
cause-variable-has-several-rules = Tu variable nueva { $variable } tiene varias producciones. Por eso { $rule } también puede representar { $written }, y la gramática original no lo permite. Revisa cada producción de { $variable }. Si has usado { $variable } para dos tareas distintas, usa una variable nueva diferente para cada tarea.

cause-empty-gained = En la gramática original, el símbolo inicial { $original } no es anulable, así que el lenguaje no contiene ε. Tu símbolo inicial { $variable } no debe derivar ε.
cause-not-nullable = En la gramática original, { $original } no es anulable, pero en tu respuesta { $variable } deriva ε. Elimina la producción ε que lo permite.
cause-wrong-copy =
    { $count ->
        [one] { $variables } no es anulable, así que una copia de { $source } no debe omitir { $variables }. Busca una copia así en tu respuesta.
       *[other] { $variables } no son anulables, así que una copia de { $source } no debe omitir { $variables }. Busca una copia así en tu respuesta.
    }
cause-does-not-inherit = En la gramática original, { $original } no deriva { $other } usando solo producciones unitarias. Por eso { $variable } no debe recibir el lado derecho de { $source }.
cause-extra-rule = En tu respuesta { $variable } deriva { $word }, pero en la gramática original { $original } no la deriva. Deriva { $word } a partir de { $variable } en tu respuesta, y compara con la gramática original cada producción que uses.
