page-title = CNF Playground: convierte una gramática a la forma normal de Chomsky
page-description = Pega una gramática libre de contexto y sigue cada paso hasta la forma normal de Chomsky, con la justificación de cada producción.
page-not-started = Esta página necesita JavaScript y WebAssembly. Si la página no se carga, comprueba tu conexión y activa JavaScript.

language-picker = Idioma
language-is-model-translated = Un modelo de lenguaje tradujo este texto del inglés. Ningún hablante nativo lo ha revisado.
language-not-loaded = No se pudo descargar la traducción «{ $language }». Comprueba tu conexión y vuelve a cargar la página.
