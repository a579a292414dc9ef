### Huffscope in Spanish. The translation is model-made, and no native speaker has reviewed it yet.
### The comments in en.ftl say what the arguments are.

## The language

language_name = Español
decimal_mark = ,
group_mark = {"\u00A0"}
text_direction = ltr
fits_pdflatex = yes

## Counts and lists, for use in the messages below

n_symbols = { $symbols } { $symbols ->
        [one] símbolo
       *[other] símbolos
    }
n_bits = { $bits } { $bits ->
        [one] bit
       *[other] bits
    }
n_digits = { $radix ->
        [2] { $digits } { $digits ->
            [one] bit
           *[other] bits
        }
       *[other] { $digits } { $digits ->
            [one] dígito
           *[other] dígitos
        }
    }
n_bytes = { $bytes } { $bytes ->
        [one] byte
       *[other] bytes
    }
n_items = { $items } { $items ->
        [one] elemento
       *[other] elementos
    }
n_comparisons = { $comparisons } { $comparisons ->
        [one] comparación
       *[other] comparaciones
    }
noun_digit = { $radix ->
        [2] bit
       *[other] dígito
    }
noun_digits = { $radix ->
        [2] bits
       *[other] dígitos
    }
cost_unit = { $radix ->
        [2] bits
       *[other] dígitos en base { $radix }
    }
n_cost = <b>{ $cost }</b> { VALUE($cost) ->
        [one] { $radix ->
            [2] bit
           *[other] dígito en base { $radix }
        }
       *[other] { cost_unit }
    }
n_cost_in_bits = <b>{ $cost }</b> { VALUE($cost) ->
        [one] bit
       *[other] bits
    }
list_comma = { $others }, { $next }
list_and = { $others } y { $last }
list_more = { $more } más
tree_with_weight = { $name } ({ $weight })

## The names of options, each under its key in a link

algorithm =
    .huffman = Huffman
    .fano = Shannon–Fano
    .shannon = Shannon (1948)
    .fixed = Longitud fija
    .limited = Longitud limitada
    .fgk = FGK
    .vitter = Vitter
    .elias = Shannon–Fano–Elias
    .custom = Código propio
    .rle = Longitud de rachas
    .golomb = Golomb y Rice
    .gamma = Gamma de Elias
    .delta = Delta de Elias
    .arithmetic = Aritmética
    .tunstall = Tunstall
    .lz77 = LZ77
    .lz78 = LZ78
    .lzw = LZW
huffman_by_book = Huffman, { $book }
unit =
    .chars = Caracteres
    .bytes = Bytes
    .words = Palabras
    .pairs = Pares
    .triples = Ternas
book =
    .clrs = CLRS
    .bird-wadler = Bird y Wadler
    .sayood = Sayood
    .cover-thomas = Cover y Thomas
ties =
    .first = el primero de la lista
    .last = el último de la lista
merged =
    .after = detrás de ellos
    .before = delante de ellos
left =
    .lighter = más ligero
    .heavier = más pesado
    .listed = anterior en la lista
heap =
    .java = Java: PriorityQueue
    .heappush = Python: heappush
    .heapify = Python: heapify
    .cpp = C++: priority_queue
cut =
    .closest = el más parejo, el primero
    .closest-late = el más parejo, el último
    .half = al llegar a la mitad
zero =
    .left = izquierda
    .right = derecha
layout =
    .down = Árbol vertical
    .sideways = Árbol horizontal
    .columns = Columnas
detail =
    .all = Cada paso
    .changes = Solo cambios
    .symbols = Símbolos enteros
packing =
    .msb = bit más significativo primero
    .lsb = bit menos significativo primero
order =
    .input = según aparecen
    .alphabetical = alfabéticamente
alphabet =
    .a-z = a–z
    .A-Z = A–Z
    .A-Za-z = A–Za–z
    .ascii = ASCII
    .bytes = bytes
alphabet_listed = lista de { $letters }
alphabet_own = propio de { $letters }
view =
    .build = Construir
    .encode = Codificar
    .decode = Decodificar
    .compare = Comparar
    .why = Por qué funciona
    .practice = Practicar
    .worksheet = Hoja
    .assignment = Tarea
format =
    .preorder = Cadena en preorden
    .json = JSON
    .csv = Código: CSV
    .markdown = Código: Markdown
    .latex = Código: LaTeX
    .steps-csv = Pasos: CSV
    .steps-markdown = Pasos: Markdown
    .steps-latex = Pasos: LaTeX
    .svg = Árbol: SVG
    .png = Árbol: PNG
    .tikz = Árbol: TikZ (forest)
    .dot = Árbol: Graphviz DOT
    .haskell = Árbol: Haskell
    .bits = Dígitos codificados
    .hex = Bytes en hexadecimal
    .gzip = Un archivo gzip real
    .handout = Secuencia: apuntes
    .slides = Secuencia: diapositivas
    .worksheet = Hoja de ejercicios: LaTeX
    .scorm = Tarea: paquete SCORM
experiment =
    .count = 1 Cálculo del coste
    .full = 2 Árbol lleno
    .exchange = 3 Intercambio
    .induction = 4 Inducción
    .bound = 5 Cota de entropía
    .work = 6 Tiempo de ejecución
structure =
    .scan = Vector
    .heap = Montículo
    .queues = Dos colas
task =
    .tree = Construir el árbol de Huffman
    .cuts = Elegir los cortes de Shannon–Fano
    .encode = Codificar un mensaje
    .decode = Decodificar un mensaje
    .cost = Coste y longitud media
    .preorder = Escribir la cadena en preorden
    .complete = Completar un código
    .which = Hallar el código de Huffman entre cuatro
    .literal = Dar el código fijo de una letra
    .fgk = FGK: bits e intercambios
    .vitter = Vitter: bits y deslizamientos
    .check = Comprobar mi respuesta
size =
    .medium = Mediano
    .small = Pequeño
    .large = Grande
tied =
    .any = Cualquiera
    .none = Ninguno
    .some = Al menos uno
kind =
    .huffman = Árbol de Huffman
    .fano = Shannon–Fano
    .encode = Codificar
    .decode = Decodificar
    .fgk = FGK
    .vitter = Vitter
    .complete = Completar un código
    .which = ¿Qué código?
    .arithmetic = Aritmética
    .golomb = Golomb y Rice
    .gamma = Gamma de Elias
    .delta = Delta de Elias
    .tunstall = Tunstall
    .lz77 = LZ77: codificar
    .lz77-decode = LZ77: decodificar
    .lz78 = LZ78: codificar
    .lz78-decode = LZ78: decodificar
    .lzw = LZW: codificar
    .lzw-decode = LZW: decodificar
part =
    .input = Entrada
    .table = Tabla
    .procedure = Procedimiento

## Work that takes a while

working = Trabajando
working_counting = Contando
working_weights = Leyendo los pesos
working_code = Leyendo el código
working_testing = Comprobando el código
working_building = Construyendo
working_packaging = Empaquetando
working_coding = Codificando
working_encoding = Codificando
working_decoding = Decodificando
working_digits = Leyendo los dígitos
working_comparing = Comparando
working_blocks = Codificando bloques
working_problems = Escribiendo problemas
working_link = Creando el enlace
working_exporting = Exportando
working_drawing = Dibujando los pasos
working_laying_out = Colocando los pasos
working_file = Leyendo el archivo
working_unpacking = Mirando dentro del archivo
working_file_text = Decodificando el archivo

## Links

link_too_long = El enlace supera el límite de 1 MB para textos escritos y enlaces. Abre su contenido como archivo.
link_too_long_unpacked = Una vez descomprimido, el enlace supera el límite de 1 MB para textos escritos y enlaces. Abre su contenido como archivo.
link_version = El enlace tiene v={ $version }, pero este Huffscope lee la versión 1. Quizá necesite una versión más reciente.
link_damaged = El valor comprimido de { $key } en el enlace está dañado. Puede que se haya cortado por el camino.
link_lacks_file = Este enlace se hizo con un archivo demasiado largo: tiene los pesos, pero no el texto.
link_without_symbols = El enlace no tiene símbolos con los que construir un código.
view_not_offered = { $algorithm } no tiene la vista «{ $view }». Sus vistas son { $views }.
link_bad_value = El enlace tiene { $key }={ $value }, pero { $key } debe ser { $expected }.
expected_one_of = uno de estos valores: { $values }
expected_whole = un número entero
expected_between = un número entero de { $least } a { $most }
expected_seed = un número entero menor que 2^64
expected_pick = dos números, como 1.5
expected_list = una lista con comas en la que cada elemento sea { $item }
expected_shorter_list = una lista de { n_items } como máximo

## Limits

input_too_long = La entrada supera el límite de 1 MB para textos escritos y enlaces. Ábrela como archivo.
file_too_long = { $name } ocupa { $megabytes } MB. El límite para un archivo es de 100 MB.
table_too_long = Una tabla de pesos tiene un límite de 4 MB.
adaptive_too_long = El mensaje supera el límite de 10 MB de los códigos adaptativos. Los estáticos admiten hasta 100 MB.
too_many_symbols = Hay más símbolos distintos que el límite de 65 536. Usa símbolos más pequeños, como bytes.
too_many_digits = Las palabras código suman más que el límite de 16 777 216 dígitos. Usa menos símbolos o palabras más cortas.
too_many_nodes = El árbol supera el límite de 1 048 576 nodos.
noun_blocks = { $size ->
        [2] Los pares
        [3] Las ternas
       *[other] Los bloques de { $size }
    }
too_many_blocks = { noun_blocks } de { $symbols } símbolos dan { $blocks } bloques, más que el límite de 65 536 símbolos distintos.
blocks_too_heavy = { noun_blocks } multiplican los pesos, que con denominador común superan el límite de 2^96. Usa números más pequeños o más redondos.
block_names_too_long = { noun_blocks } de símbolos tan largos superan el límite de 16 MB de nombres. Usa símbolos más cortos.
blocks_need_characters = Los bloques se forman con caracteres, y el mensaje se lee como palabras o bytes.
blocks_of_characters = Usar bloques de caracteres
rules_larger_blocks = Bloques mayores
limit_too_small = Un límite de { n_bits } es demasiado bajo para { $symbols } símbolos. El menor límite posible es { $least }.
limit_use = Usar { $least }
unusable_input = No se puede usar esta entrada: { $reason }.

## Lists and tables

place_entry = Elemento { $number }
place_row = Fila { $number }
place_column = Columna { $number }
entry = { $place }, «{ $typed }»
entry_empty_symbol = { entry }: el símbolo está vacío.
entry_separator_for_symbol = { entry }: falta el símbolo. Un espacio, una coma, los dos puntos o = van entre comillas dobles.
entry_missing_symbol = { entry }: falta el símbolo.
entry_blank_symbol = { entry }: falta el símbolo. Un espacio va entre comillas dobles.
entry_repeated = { entry }: { $name } aparece dos veces, la primera como elemento { $first }.
entry_missing_weight = { entry }: falta el peso.
entry_missing_codeword = { entry }: falta la palabra código.
entry_missing_length = { entry }: falta la longitud.
entry_not_a_number = { entry }: un peso es un número como 45, 0.45, 45% o 9/20.
entry_negative = { entry }: un peso no puede ser negativo.
entry_zero_denominator = { entry }: el denominador de una fracción no puede ser 0.
entry_past_limit = { entry }: con denominador común, los pesos superan el límite de 2^96. Usa números más pequeños o más redondos.
entry_mixed_separators = { entry }: sus separadores no coinciden con los de los demás números. Usa siempre el mismo separador decimal.
entry_not_digits = { entry }: una palabra código en base { $radix } solo tiene los dígitos de 0 a { $last }.
entry_codeword_too_long = { entry }: el límite de una palabra código es de 65 535 dígitos.
entry_bad_length = { entry }: una longitud es un número entero, o 0 si el símbolo no se usa, y el límite de una palabra código es de 65 535 dígitos.
entry_unlike_the_others = { entry }: no está escrito como los demás elementos.
bracket_unclosed = El paréntesis del carácter { $position }, { $rest }, no se cierra.
bracket_unopened = El paréntesis del carácter { $position }, { $rest }, no cierra nada.
bracket_too_deep = El paréntesis del carácter { $position } está dentro de otros 16, que es el límite.
lists_unequal = La lista «{ $first }» tiene { n_items }, pero «{ $second }» tiene { $others }.
no_column_of_weights = Esta tabla no da el peso de todos los símbolos.
no_column_of_codewords = Esta tabla no tiene una columna de palabras código.
no_column_of_lengths = Esta tabla no tiene una columna de longitudes.
lengths_all_zero = Todas las longitudes son 0, así que no se usa ningún símbolo.
list_with_example = { $problem } Una forma válida es { $example }
quote_unclosed = Las comillas del carácter { $position }, { $rest }, no se cierran. Como símbolo, las comillas se escriben "\"".
number_ambiguous = { $place }: { $number } es ambiguo. Puede ser el entero { $whole } o el decimal { $decimal }.
question_commas = Las comas entre dígitos pueden separar números o ser comas decimales. ¿Qué son?
question_symbols = Cualquiera de las dos listas de números podría ser la de los símbolos. ¿Cuál es?
question_column = Encaja más de una columna. ¿Cuál es?
question_read_as = Leer como { $reading }
read_as = Leído como { $form ->
       *[prose] una lista redactada
        [reversed] una lista con cada número antes de su símbolo
        [unnamed] una lista sin nombres
        [quoted] una lista con los símbolos entre comillas
        [python] un diccionario de Python
        [json] JSON
        [java] un mapa de Java
        [javascript] un objeto de JavaScript
        [pairs] una lista de pares
        [records] una lista de registros
        [parallel] listas paralelas
        [turns] símbolos y números alternados
        [table] una tabla
        [markdown] una tabla de Markdown
        [latex] una tabla de LaTeX
        [steps] una tabla de pasos
        [alternate] códigos de carácter y palabras código en líneas alternas
    }: { n_symbols }.
two_sentences = { $first } { $second }
column_chooser = Columna
column_usual = Usar la primera columna
text_looks_like_weights = Este texto se está contando letra a letra, pero parece dar los pesos de { n_symbols }.
weights_look_like_a_code = Estos pesos parecen las palabras de un código.
warning = Advertencia
warning_number_as_symbol = El número { $text } se leyó como símbolo, no como valor.
warning_stray_mark = El símbolo { $text } tiene un paréntesis o una comilla sin pareja. Si es intencionado, ponlo entre comillas dobles.
warning_unused_numbers = Los números de «{ $text }» no se usaron.
warning_total = «{ $text }» se leyó como una entrada, pero puede ser el total.
warning_count = El primer número, { $text }, se leyó como una entrada, pero puede ser el número de entradas.
warning_not_one = Estos pesos parecen probabilidades, pero suman { $sum }, no 1. Puede que falte uno o esté mal escrito.
warning_leading_zeros = El peso { $text } empieza por cero, como podría hacerlo una palabra código.
warning_character_codes = Cada peso coincide con el código de carácter de su símbolo, así que quizá no sean pesos.
warning_codes_and_counts = Cada número se leyó como un peso, pero pueden ser códigos de carácter y frecuencias alternados.
warning_missing_symbol = Una línea no tiene símbolo, lo que puede indicar un espacio.
warning_other = Puede que esta lista se haya leído mal.
names_pair = { $given } como { $symbol }
names_matched = Se emparejaron nombres: { $pairs }.
names_in_order = Las entradas no tienen nombre, así que se asignan a los símbolos en su orden: { $symbols }.
input_table = Tabla de entrada
input_table_open = Editar como tabla
input_table_add = Añadir una fila
input_table_delete = Eliminar la fila { $row }
input_table_cell = { $heading }, fila { $row }
input_table_too_long = La tabla admite hasta { $most } filas, y esta lista tiene { $rows }. Edítala en su cuadro.
edited_list =
    .weights = Pesos
    .code = Código
own_unused = { $count ->
        [one] { $unused } tiene longitud 0, así que no se usa.
       *[other] { $unused } tienen longitud 0, así que no se usan.
    }
no_weights_in_it = No contiene pesos.
skipped = Se ha omitido: { $parts }.
skipped_title = el título «{ $text }»
skipped_header = la cabecera «{ $text }»
skipped_repeated_header = la cabecera repetida «{ $text }»
skipped_second_header = la segunda cabecera «{ $text }»
skipped_note = la nota «{ $text }»
skipped_total = el total «{ $text }»
skipped_words = «{ $text }»
skipped_code_fence = las marcas del bloque de código
skipped_empty_rows = { $rows } { $rows ->
        [one] fila vacía
       *[other] filas vacías
    }
skipped_other_columns = { $columns } { $columns ->
        [one] columna
       *[other] columnas
    } más
skipped_other_rows = { $rows } { $rows ->
        [one] fila
       *[other] filas
    } más

## Typed trees and saved files

tree_unexpected = Posición { $position } del árbol: se esperaba { $expected }, pero hay «{ $found }».
tree_ends_early = Posición { $position } del árbol: se esperaba { $expected }, pero el texto se acaba.
tree_part_radix = una base de 2 a 16
tree_part_node = otro nodo: un símbolo, * o $
tree_part_constructor = Node, Leaf, Bin, Tip o Nil
tree_part_weight = un peso
tree_part_quoted_symbol = un símbolo entre comillas, como 'a'
tree_part_closing = un { $mark } de cierre
tree_part_preorder_escape = una de las secuencias de escape { $escapes }
tree_part_haskell_escape = una secuencia de escape como \n o \26
tree_part_end = el final, pues el árbol está completo
tree_too_deep = Posición { $position } del árbol: supera el límite de 65 535 niveles.
tree_empty_symbol = Posición { $position } del árbol: se esperaba un símbolo nuevo, pero este está vacío.
tree_repeated = Posición { $position } del árbol: se esperaba un símbolo nuevo, pero { $name } está en dos hojas.
tree_without_symbols = Ninguna hoja del árbol tiene símbolo.
json_unreadable = Parece un archivo JSON de Huffscope, pero no se puede leer: { $reason }.
json_version = El archivo JSON es de la versión { $version }, pero este Huffscope lee la versión 1. Quizá necesite una más reciente.

## Digits that do not decode

digits_stray = Posición { $position }: «{ $character }» no es un dígito en base { $radix }, que va de 0 a { $last }.
hex_stray = Byte { $byte }: «{ $character }» no es un dígito hexadecimal, de 0 a 9 o de A a F.
hex_half = Al byte { $byte } le falta uno de sus dos dígitos hexadecimales.
digits_unused_leaf = Posición { $last }: { $word }, desde la posición { $first }, lleva a una hoja ficticia o libre, que no tiene símbolo.
digits_end_in_codeword = Posición { $last }: los dígitos terminan dentro de una palabra código. { $word }, desde la posición { $first }, no llega a ninguna hoja.
digits_no_reading = Posición { $position }: ninguna lectura pasa de aquí, pues ninguna palabra código encaja con lo que sigue.
bits_end_in_path = Posición { $last }: los bits terminan dentro de un camino, que empieza en la posición { $first }.
bits_end_in_fixed_code = Posición { $last }: los bits terminan dentro de un código fijo, que empieza en la posición { $first }.
bits_already_seen = Posiciones { $first } a { $last }: el código fijo anuncia «{ $name }» como nuevo, pero ya ha aparecido.
bits_of_one_letter = Posición 1: un alfabeto de una sola letra no envía bits, así que no hay nada que leer.

## Nodes, as a screen reader has them: what the node is, and then facts about it, with commas between

blank_unused = libre
blank_dummy = ficticio
blank_nyt = NYT
node_symbol = Símbolo { $name }
node_blank = Nodo hoja, { $name }
node_folded = Subárbol plegado
node_root = Raíz
node_internal = Nodo
node_gap = { $trees } más, sin dibujar
node_weight = peso { $weight }
node_codeword = palabra código { $codeword }
node_path = camino { $path }
node_number = número { $number }
node_with_action = { $facts }. { $action }

## What stands under the numbers beside the stage

statistic_so_far = { noun_digits } hasta ahora
statistic_in_all = { noun_digits } en total
statistic_average_so_far = { noun_digits } por símbolo hasta ahora
statistic_efficiency = eficiencia
statistic_redundancy = redundancia, en { noun_digits }
statistic_variance = varianza de las longitudes
statistic_saved_on_bytes = menos que ASCII de 8 bits
statistic_saved_on_fixed = menos que con longitud fija
working_of_cost = El total de { cost_unit }: cada peso w por su longitud l
working_of_average = Longitud media, en { cost_unit } por símbolo
working_of_entropy = Entropía, en { cost_unit } por símbolo
working_of_efficiency = Eficiencia: la entropía entre la longitud media
working_of_redundancy = Redundancia, en { cost_unit } por símbolo
working_of_variance = Varianza de las longitudes
working_of_kraft = Suma de Kraft, que en un código prefijo no pasa de 1
working_of_fixed = El código de longitud fija, en { cost_unit }
working_of_saving_on_bytes = El ahorro frente a 8 bits por carácter
working_of_saving_on_fixed = El ahorro frente al código de longitud fija
working_copy_text = Copiar como texto
working_copy_latex = Copiar como LaTeX
working_text = Cálculo
working_latex = Cálculo en LaTeX
statistic_fixed = { noun_digits } con longitud fija
statistic_more = Más cifras
statistic_entropy_bound = cota de entropía, en { noun_digits }
statistic_average = { noun_digits } por símbolo
statistic_entropy = entropía, en { noun_digits }
statistic_average_block = { noun_digits } por bloque
statistic_per_original = { noun_digits } por símbolo original
statistic_entropy_per_original = entropía por símbolo original
baseline_characters = caracteres de { $bits } bits
baseline_fixed = longitud fija
statistic_saved = { noun_digits } de ahorro frente a { $baseline }
statistic_saved_per_symbol = { noun_digits } por símbolo de ahorro frente a { $baseline }
statistic_ratio = razón de compresión frente a { $baseline }
working_of_saved = El tamaño con { $baseline }, menos el tamaño con este código
working_of_ratio = El tamaño con { $baseline }, entre el tamaño con este código. Algunos libros dan la inversa
statistic_path_length = longitud de camino ponderada
working_of_path_length = Longitud de camino ponderada: el peso w de cada hoja por su profundidad l
statistic_leaves = hojas
working_of_leaves = Una hoja por símbolo. No se cuentan los ficticios ni las ramas sin usar
statistic_internal = nodos internos
working_of_internal = Los nodos con hijos, de { $nodes } nodos en total
statistic_height = altura, en aristas
working_of_height = La altura es la mayor longitud. Un libro que cuenta niveles da uno más
statistic_moves = movimientos en una mezcla óptima de listas
working_of_moves = Mezcla de listas ordenadas de estos tamaños, de dos en dos: cada mezcla mueve todos sus elementos
statistic_comparisons_merging = comparaciones en esa mezcla, en el peor caso
working_of_comparisons = En el peor caso, cada mezcla hace una comparación menos que movimientos
statistic_expected = { noun_digits } esperados para { $symbols } símbolos
working_of_expected = Los { cost_unit } esperados para N símbolos: N por la longitud media L
statistic_message_length = Símbolos de ese mensaje

## Charts, and the headings that many tables have

chart_value = { $name } { $value }
chart_entropy = entropía { $entropy }
chart_averages = Longitud media: { $values }; entropía { $entropy }
column_symbol = Símbolo
column_weight = Peso
column_codeword = Código
column_length = Longitud
column_step = Paso
column_running_total = Acumulado
column_fixed_code = Código fijo

## Building any static code

opening_counted = Cuenta el texto: tiene <b>{ n_symbols }</b> (distintos: <b>{ $distinct }</b>), y cada frecuencia es un peso.
opening_weighed = Parte de los pesos: <b>{ n_symbols }</b>, con un total de <b>{ $total }</b>.
opening_sorted = Ordena los símbolos de mayor a menor peso: de { $first } a { $last }.
summary = El código ocupa { n_cost }, es decir, <b>{ $average }</b> { cost_unit } por símbolo. Uno de longitud fija ocupa { $fixed }.
summary_of_blocks = El código ocupa { n_cost }, es decir, <b>{ $average }</b> { cost_unit } por bloque. Uno de longitud fija ocupa { $fixed }.
summary_by_hand = Con tus desempates y giros sigue costando { n_cost }: cambian las palabras código, pero nunca el coste.
summary_average = La longitud media es de <b>{ $average }</b> { cost_unit } por símbolo; un código de longitud fija usa { $fixed }.
summary_average_of_blocks = La longitud media es de <b>{ $average }</b> { cost_unit } por bloque; un código de longitud fija usa { $fixed }.
summary_average_by_hand = Con tus desempates y giros la longitud media sigue siendo de <b>{ $average }</b> { cost_unit }: solo cambian las palabras código.
its_cost = Cuesta { $cost }.
its_average = Su longitud media es { $average }.
columns_too_many = Las columnas admiten hasta { $most } símbolos, así que se dibuja como árbol.
summary_lone = { $symbol } es el único símbolo, pero recibe una palabra código, <b>{ $codeword }</b>: sin ella, un mensaje no mostraría su longitud.
summary_unweighted = El código tiene <b>{ $codewords } { $codewords ->
        [one] palabra
       *[other] palabras
    }</b>. Dale un texto o unos pesos y tendrá un coste.
flip_offer = Girar sus hijos
flip_hint = Haz clic en un nodo redondo para girar sus hijos.

## Canonical codewords

canonical_procedure =
    conservar solo las longitudes
    ordenar por longitud y símbolo
    la primera palabra: todo ceros
    cada una es la anterior más 1,
      completada con ceros
canonical_lengths = Conserva solo las longitudes y ordena los símbolos por longitud y luego por punto de código: { $lengths }.
canonical_first = { $symbol } va primero, con longitud { $length }, así que recibe solo ceros: <b>{ $codeword }</b>.
canonical_same_length = { $symbol } tiene la misma longitud: suma 1 a <b>{ $previous }</b> y obtén <b>{ $codeword }</b>.
canonical_longer = { $symbol } tiene mayor longitud: suma 1 a <b>{ $previous }</b>, añade { $zeros } { $zeros ->
        [one] cero
       *[other] ceros
    } y obtén <b>{ $codeword }</b>.
canonical_question = ¿Cuál es la palabra código canónica de { $symbol }?

## Huffman's algorithm

huffman_procedure =
    contar cada símbolo
    encolar las hojas por peso
    mientras haya 2+ árboles:
      sacar los dos más ligeros
      unirlos bajo un nodo nuevo
      encolar ese nodo
    leer cada palabra desde la raíz
huffman_procedure_any_radix =
    contar cada símbolo
    encolar hojas y nodos ficticios
    mientras haya 2+ árboles:
      sacar los r más ligeros
      unirlos bajo un nodo nuevo
      encolar ese nodo
    leer cada palabra desde la raíz
huffman_queue = Pon las hojas en cola, de menor a mayor peso: de { $first } a { $last }.
huffman_queue_lone = En la cola solo está { $tree }.
huffman_dummies = Cada unión deja { $fewer } árboles menos, así que hojas − 1 debe ser múltiplo de { $fewer }: <b>{ $dummies ->
        [0] no añadas nodos ficticios
        [one] añade { $dummies } nodo ficticio
       *[other] añade { $dummies } nodos ficticios
    }</b>, pues { $symbols } + { $dummies } − 1 = { $joins } × { $fewer }.
huffman_dummies_lone = Con un solo símbolo no hay uniones ni hacen falta nodos ficticios.
huffman_take = Saca los { $count ->
        [2] dos
       *[other] { $count }
    } más ligeros, { $trees }.
huffman_book_rule = la regla de { $book }
huffman_own_rule = tu regla
huffman_tie_of_symbols = { $winner } empata con { $loser }: { $rule } elige el { $ties ->
       *[first] primero
        [last] último
    } de la lista.
huffman_tie_of_trees = { $winner } empata con { $loser }: { $rule } pone el árbol nuevo { $merged ->
       *[after] detrás
        [before] delante
    } de sus iguales.
huffman_tie_by_hand = { $winner } empata con { $loser }: lo has decidido a mano.
huffman_tie_by_heap = { $winner } empata con { $loser }: ha decidido la forma del montículo.
heap_array = El vector del montículo
heap_filled = { $heap ->
       *[java] Añade las hojas al montículo una a una, en su orden
        [heapify] Convierte la lista de hojas en un montículo
    }: { $top } queda en la cima.
heap_placed = { $tree } entra al final del montículo, sube mientras su padre pese más y queda en el índice { $index }.
huffman_tie_hint = Empate: haz clic en el segundo de dos árboles iguales para sacarlo antes.
huffman_pick_offer = Sacar este antes
huffman_join = Une { $trees }: todo lo que contienen gana un { noun_digit }, lo que añade <b>{ $weight }</b> al coste.
huffman_join_shares = Une { $trees }: todo lo que contienen gana un { noun_digit }, lo que añade <b>{ $weight }</b> a la longitud media.
reduction_source = Fuente
reduction_entry = { $name }, peso { $weight }, columna { $column }
reduction_sorted = Escribe los pesos en una columna, con el mayor arriba.
reduction_placed = Copia los demás pesos a la columna siguiente. La suma, <b>{ $weight }</b>, va a la fila { $row } para mantener el orden.
reduction_read = Vuelve desde la última columna hasta { $symbol }, con un dígito por corchete: su palabra código es <b>{ $codeword }</b>.
reduction_flip_hint = Haz clic en una suma para intercambiar los dígitos de su corchete.
rounds_entry = Símbolo { $name }, peso { $weight }
huffman_place_behind_equal = { $tree } entra en la cola detrás de { $other }: { $rule } pone el árbol nuevo detrás de sus iguales.
huffman_place_before_equal = { $tree } entra en la cola delante de { $other }: { $rule } pone el árbol nuevo delante de sus iguales.
huffman_place_between = { $tree } entra en la cola entre { $before } y { $after }.
huffman_place_last = { $tree } entra al final de la cola, detrás de { $before }.
huffman_place_first = { $tree } entra al principio de la cola, pues sigue siendo el más ligero.
huffman_read = Lee desde la raíz hasta { $symbol }: su palabra código es <b>{ $codeword }</b>.
huffman_running_total = Acumulado: { $totals }
huffman_question_dummies = ¿Cuántos nodos ficticios hacen falta?
huffman_question_pick = ¿Qué árboles se unen ahora?
huffman_question_place = ¿En qué lugar de la cola entra el árbol nuevo?
column_join = Unión
column_trees = Árboles

## Shannon–Fano

fano_procedure =
    contar cada símbolo
    ordenar de mayor a menor peso
    en cada grupo de 2+ símbolos:
      pesar los lados de cada corte
    {"  "}{ $cut ->
       *[closest] cortar donde más se igualen
        [half] cortar al llegar a la mitad
    }
    {"  "}{ $first ->
       *[0] 0 al primer lado, 1 al otro
        [1] 1 al primer lado, 0 al otro
    }
fano_procedure_in_parts =
    contar cada símbolo
    ordenar de mayor a menor peso
    en cada grupo de 2+ símbolos:
      pesar las formas de cortarlo
      cortar en { $parts } partes parejas
      dar un dígito a cada parte
fano_weigh = Prueba cada forma de cortar { $tree }: cada corte muestra la suma de los pesos anteriores y luego la de los posteriores.
fano_sum_before = antes: { $sum }
fano_sum_after = después: { $sum }
fano_sums_hint = En cada corte: la suma anterior y luego la posterior.
fano_closest = Los lados se igualan más tras { $symbol }: <b>{ $first }</b> frente a <b>{ $second }</b>.
fano_closest_tied = { fano_closest } { $cut ->
       *[closest] El corte siguiente empata, y la regla elige el primero.
        [closest-late] El corte anterior empata, y la regla elige el último.
    }
fano_closest_by_hand = { fano_closest } Otro corte empata, y lo has decidido a mano.
fano_half = El primer lado llega a la mitad con { $symbol }: <b>{ $first }</b> frente a <b>{ $second }</b>.
fano_half_last = Debe quedar un símbolo, así que se corta tras { $symbol }: <b>{ $first }</b> frente a <b>{ $second }</b>.
fano_evenest = Las partes más parejas pesan { $sums }: ningún otro corte tiene menor suma de cuadrados.
fano_one_each = Solo hay { n_symbols }, así que cada uno es una parte.
fano_tie_hint = Empate: haz clic en el símbolo de trazo discontinuo para cortar tras él.
fano_cut_offer = Cortar tras este
fano_cut = Corta ahí: { $parts }.
fano_gets = { $tree } recibe <b>{ $digit }</b>
fano_idle_radix = La base { $radix } no afecta a Shannon–Fano, que aquí corta en { $parts } partes.
fano_use_parts = Cortar en { $parts } partes
too_large_for_parts = Cortar en 3 o 4 partes admite hasta 4096 símbolos, cuyos pesos con denominador común sumen menos de 2^64.
fano_question = ¿Dónde va el corte?
column_cut = Corte
column_gets = Recibe { $digit }

## Shannon's code

shannon_procedure =
    contar cada símbolo
    ordenar de mayor a menor peso
    para cada uno, de probabilidad p:
      longitud = ⌈log₂ 1/p⌉
      F = la probabilidad anterior
      tomar esos bits de F
shannon_length = { $symbol } tiene probabilidad p = <b>{ $probability }</b>, y log₂ 1/p es { $ideal }, que por exceso da <b>{ n_bits }</b>.
shannon_longer_length = { $symbol } tiene probabilidad p = <b>{ $probability }</b>, y log₂ 1/p es { $ideal }; con uno más, para que todos tengan palabra código, da <b>{ n_bits }</b>.
shannon_weightless_length = { $symbol } tiene probabilidad 0, y la fórmula no le da longitud: recibe <b>{ n_bits }</b> en una rama libre.
shannon_codeword = La probabilidad acumulada antes de { $symbol } es <b>{ $before }</b>, en binario 0,{ $expansion }…, así que { $symbol } recibe <b>{ $codeword }</b>.
shannon_weightless_codeword = { $symbol } ocupa la palabra libre <b>{ $codeword }</b>.
shannon_question = ¿Qué bits recibe { $symbol }?

## Shannon–Fano–Elias

elias_procedure =
    contar cada símbolo
    repartir de 0 a 1, en su orden
    para cada uno, de probabilidad p:
      hallar su punto medio
      longitud = ⌈log₂ 1/p⌉ + 1
      tomar esos bits del punto
elias_lay_out = Reparte el segmento de 0 a 1: en su orden, cada símbolo recibe un intervalo tan ancho como su probabilidad.
elias_interval = { $symbol } tiene el intervalo de { $start } a { $end }, cuyo punto medio es <b>{ $midpoint }</b>.
elias_length = { $symbol } tiene p = <b>{ $probability }</b>, y log₂ 1/p es { $ideal }: redondea por exceso y suma 1, lo que da <b>{ n_bits }</b>.
elias_codeword = El punto medio { $midpoint } es 0,{ $expansion }… en binario, y { $symbol } toma de él { n_bits }: <b>{ $codeword }</b>.
elias_question = ¿Cuántos bits recibe { $symbol }?
elias_line = El segmento de 0 a 1, con un intervalo para cada símbolo
elias_point = punto medio de { $name }: { $midpoint }
elias_weightless = «{ $name }» tiene peso 0, así que no tiene intervalo ni palabra de Shannon–Fano–Elias. Dale un peso o quítalo.

## The fixed-length code

fixed_procedure =
    contar cada símbolo
    hallar cuántos dígitos bastan
    numerar los símbolos desde 0
fixed_leaves = Con <b>{ n_digits }</b> hay { $leaves } hojas: bastan para { n_symbols }; hojas libres: { $unused }.
fixed_number = { $symbol } es el número { $number }, así que recibe <b>{ $codeword }</b>.
fixed_summary_average = Cada símbolo ocupa <b>{ n_digits }</b>, por frecuente que sea, y esa es la longitud media.
fixed_summary = Cada símbolo ocupa { n_digits }, por frecuente que sea, así que el código cuesta { n_cost }.
fixed_question = ¿Cuántos dígitos necesita cada símbolo?

## Package-merge

limited_procedure =
    contar cada símbolo
    listarlos en el último nivel
    en cada nivel superior:
      emparejar el nivel de abajo
      mezclarlo con los símbolos
    elegir 2n − 2 del nivel 1
      y todo lo que contienen
    longitud = veces elegido
limited_deepest = El límite es de <b>{ n_bits }</b>: pon los símbolos en el nivel { $level }, de menor a mayor peso.
limited_deepest_loose = Huffman solo necesita { $level } de los <b>{ n_bits }</b> permitidos: pon los símbolos en el nivel { $level }, de menor a mayor peso.
limited_package = Empareja los elementos del nivel { $level } en <b>{ $packages } { $packages ->
        [one] paquete
       *[other] paquetes
    }</b>, { $left_over ->
        [0] empezando por { $sum }.
       *[other] empezando por { $sum }; el que sobra se descarta.
    }
limited_merge = Intercala los símbolos según su peso: el nivel { $level } tiene <b>{ n_items }</b>.
limited_gain = { $count ->
        [0] ninguno es un símbolo
       *[other] eso es un bit más para { $chosen }
    }
limited_choose_first = Con n = { $symbols }, elige <b>{ n_items }</b> del principio del nivel 1: { limited_gain }.
limited_choose = Los paquetes elegidos contienen <b>{ n_items }</b> del principio del nivel { $level }: { limited_gain }.
limited_summary_average = Sin palabras de más de { n_bits }, la mejor longitud media es de <b>{ $average }</b> bits; la de Huffman es { $unlimited }.
limited_summary = Sin palabras de más de { n_bits }, el mejor código cuesta { n_cost_in_bits }: <b>{ $price } más</b> que los { $unlimited } de Huffman.
limited_summary_free = Sin palabras de más de { n_bits }, el mejor código cuesta { n_cost_in_bits }: no más que los { $unlimited } de Huffman.
limited_question = ¿Qué elementos se eligen?
limited_level = Nivel { $level }
limited_symbol_item = Nivel { $level }, símbolo { $name }, peso { $weight }
limited_package_item = Nivel { $level }, paquete, peso { $weight }
limited_more_items = Más elementos
column_chosen = Elegido
statistic_price = bits más que con Huffman

## Your own code

own_codewords_procedure =
    para cada palabra código:
      seguirla desde la raíz
      poner ahí su símbolo
own_lengths_procedure =
    ordenar por longitud y símbolo
    la primera palabra: todo ceros
    cada una es la anterior más 1
own_follow = Sigue <b>{ $codeword }</b> desde la raíz: ahí está { $symbol }.
own_note_prefix = ✕ prefijo
own_note_twin = ✕ también { $name }
own_impossible = Ningún código prefijo tiene estas longitudes: su suma de Kraft es <b>{ $sum }</b>, y el árbol se llena antes de que haya hoja para { $left_out }.
own_impossible_alert = No existe un código prefijo con estas longitudes: su suma de Kraft es mayor que 1. Alarga alguna.
own_weight_without_codeword = «{ $name }» tiene peso, pero no palabra código.
own_clear_weights = Borrar los pesos
prefer =
    .low = El valor más bajo
    .high = El valor más alto
rules_prefer = Entre palabras igual de cortas
rules_spare = Dejar una rama libre para más símbolos
complete_procedure =
    dibuja las palabras dadas
    busca las ramas libres
    elige las longitudes de menor coste
    para cada símbolo, de mayor a menor peso:
      toma una palabra libre de su longitud
complete_free = Una palabra nueva no puede empezar por una dada ni ser su comienzo. Quedan libres estas ramas: { $branches }.
complete_all_free = No se da ninguna palabra, así que todo el árbol está libre.
complete_take = { $symbol } ocupa la rama libre <b>{ $codeword }</b>.
complete_first = { $symbol } recibe <b>{ $codeword }</b>, lo que deja sitio a los demás con el menor coste.
complete_split = Divide la rama <b>{ $branch }</b> para dejar sitio a los demás, y da a { $symbol } la palabra <b>{ $codeword }</b>.
complete_split_for_spare = Divide la rama <b>{ $branch }</b> para que una parte quede libre, y da a { $symbol } la palabra <b>{ $codeword }</b>.
complete_entry = { $symbol } = { $codeword }
complete_answer = { $count ->
        [one] La palabra nueva es { $codewords }, de longitud <b>{ $length }</b>.
       *[other] Las palabras nuevas son { $codewords }, de longitud total <b>{ $length }</b>.
    } Todas las palabras suman <b>{ $total }</b>.
complete_cost = El mensaje ocupa { n_cost }.
complete_average = La longitud media es <b>{ $average }</b> { cost_unit }.
complete_clash = No se puede completar como código prefijo, porque entre las palabras dadas { $clash }.
complete_full = El código no se puede completar: las palabras dadas no dejan ninguna rama libre, pues su suma de Kraft ya es <b>1</b>.
complete_too_many = Faltan { $count } palabras código, y el límite es { $most }.
complete_unlisted = El código no incluye todos los símbolos de la entrada. Le falta: { $symbols }.
complete_offer = Completar el código
huffman_shape_title = Pesos que lo producen
huffman_shape_rule = Haz cada peso proporcional a { $radix } elevado a menos la longitud de su palabra.
huffman_shape_build = Construirlo con estos pesos
huffman_shape_yes = <b>Puede ser un código de Huffman</b>, con los pesos { $weights }.
huffman_shape_yes_by_rule = <b>Puede ser un código de Huffman</b>. { huffman_shape_rule }
huffman_shape_no = <b>No puede ser un código de Huffman</b>: { $reason }.
huffman_shape_root = la raíz
huffman_shape_node = el nodo { $path }
huffman_shape_only_child = { $node } tiene un solo hijo
huffman_shape_above_bottom = { $node } tiene una rama sin usar, y los símbolos ficticios van en el nivel más profundo
huffman_shape_twice = { $node } y { $other } tienen ramas sin usar, y todos los símbolos ficticios van en una sola fusión
clash_prefix = <b>{ $prefix }</b> ({ $first }) es prefijo de <b>{ $codeword }</b> ({ $second })
clash_same = { $second } y { $first } tienen la misma palabra código, <b>{ $codeword }</b>
own_summary_clash = No es un código prefijo: { $clash }.
verdict_prefix_free = <b>Código prefijo</b>: ninguna palabra es el comienzo de otra, así que cada símbolo se reconoce en su último { noun_digit }.
verdict_decodable = <b>Unívocamente decodificable, pero no prefijo</b>: { $clash }, pero ninguna cadena tiene dos lecturas.
verdict_ambiguous = <b>Ambiguo</b>: <b>{ $digits }</b> se lee como { $one } y como { $other }. Ninguna cadena más corta tiene dos lecturas.
verdict_impossible = <b>Ambiguo</b>, sean cuales sean los dígitos: la suma de Kraft es <b>{ $sum }</b>, mayor que 1, así que no hay código prefijo con estas longitudes.
kraft_title = Suma de Kraft
kraft_chart = La parte del intervalo unidad de cada palabra código; en total, { $sum }
kraft_rest = el resto
kraft_less = La suma es <b>{ $sum }</b>, menor que 1, así que parte del árbol queda libre.
kraft_equal = La suma es <b>{ $sum }</b>, así que las palabras código ocupan todo el intervalo.
kraft_greater = La suma es <b>{ $sum }</b>, mayor que 1, así que ningún código unívocamente decodificable tiene estas longitudes.
suffixes_title = Test de Sardinas–Patterson
suffixes = Sufijos sobrantes
suffixes_rule = Un sufijo sobrante es lo que queda cuando una palabra código es prefijo de otra o de un sufijo anterior, o al revés. Si alguno es una palabra código, el código es ambiguo.
suffixes_rule_cut = { suffixes_rule } Solo se muestran los primeros.
suffixes_none = ninguno
suffix_is_codeword = <b>{ $suffix }</b> (palabra código)
column_round = Ronda
column_new_suffixes = Sufijos sobrantes nuevos
distance_title = Distancia al óptimo
distance_average = Su longitud media es de <b>{ $average }</b> { cost_unit }, y la de un código prefijo óptimo es { $optimal }.
distance_none = Cuesta { n_cost }, lo mismo que un código prefijo óptimo.
distance_above = Cuesta { n_cost }, <b>{ $extra }</b> más que el óptimo, { $optimal }.
distance_below = Cuesta { n_cost }. Ningún código decodificable cuesta menos de { $optimal }.
distance_offer = Mostrar un código óptimo
advice_splice = { $tree }, a profundidad { $depth }, es hijo único: súbelo al lugar de su padre y ahorrarás <b>{ $saving }</b>.
advice_move = Lleva { $tree }, de profundidad { $depth }, a la hoja libre de profundidad { $other_depth } y ahorrarás <b>{ $saving }</b>.
advice_exchange = Intercambia { $tree }, a profundidad { $depth }, con { $other }, a profundidad { $other_depth }, y ahorrarás <b>{ $saving }</b>.
advice_regroup = Primero haz hermanos a los nodos más ligeros de cada nivel, lo que no cuesta nada. { $change }
advice_lengths = Da a los símbolos las longitudes de Huffman.

## Encoding

encode_procedure =
    para cada símbolo del mensaje:
      buscar su hoja
      seguir el camino desde la raíz
      anotar los dígitos del camino
encode_opening = Codifica el mensaje, de <b>{ n_symbols }</b>, símbolo a símbolo.
encode_find = El símbolo siguiente es { $symbol }: busca su hoja.
encode_follow = El camino de la raíz a { $symbol } es <b>{ $codeword }</b>.
encode_write = Anota <b>{ $codeword }</b>, con lo que llevas { n_digits }.
encode_summary = El mensaje ocupa { n_cost }; con un código de longitud fija ocuparía { $fixed }.
encode_question = ¿Qué dígitos representan { $symbol }?
encode_tape = Mensaje y salida
encode_needs_message = Escribe un mensaje con estos símbolos y se codificará aquí.
place_in_message = Símbolo { $number } de { $symbols }
statistic_written = { cost_unit } escritos
statistic_7_bit_ascii = bits en ASCII de 7 bits
statistic_8_bit_ascii = bits en ASCII de 8 bits
statistic_8_bit_bytes = bits como bytes

## Decoding

decode_procedure =
    empezar en la raíz
    para cada dígito:
      bajar por su arista
      en una hoja: anotar su símbolo
        y volver a la raíz
decode_opening = Empieza en la raíz, sin nada decodificado aún.
decode_edge = Lee <b>{ $digit }</b> y baja por esa arista: aún no es una hoja, así que sigue leyendo.
decode_leaf = Lee <b>{ $digit }</b> y llega a una hoja: anota { $symbol } y vuelve a la raíz.
decode_blank = Lee <b>{ $digit }</b> y llega a una hoja sin símbolo: ninguna palabra código empieza así.
decode_summary = { n_digits } { $digits ->
        [one] se decodifica
       *[other] se decodifican
    } como <b>{ n_symbols }</b>.
decode_stopped = La decodificación se detiene tras <b>{ n_symbols }</b>: el resto no se puede leer.
decode_nothing = Escribe algunos { noun_digits } en el cuadro Bits para decodificarlos.
decode_recovers = El cambio estropea <b>{ n_symbols }</b>, y el decodificador se resincroniza tras el { noun_digit } <b>{ $position }</b>, donde también acaba una palabra enviada.
decode_never_recovers = El cambio estropea <b>{ n_symbols }</b>, y el decodificador no se resincroniza.
decode_question = ¿Qué símbolo viene ahora?
decode_tape = Dígitos: haz clic en uno para cambiarlo
decode_manner = Cómo decodificar
decode_by_tree = Con el árbol
decode_by_table = Con una tabla
decode_only_the_start = El cuadro Bits empieza con los primeros { $symbols } símbolos del mensaje.
lookup_procedure =
    mientras queden dígitos:
      mirar los L siguientes
      buscar esa fila de la tabla
      anotar el símbolo y avanzar
lookup_peek = Mira lo que sigue, { n_digits }: <b>{ $row }</b>.
lookup_peek_padded = Mira lo que sigue, { n_digits } con ceros de relleno al final: <b>{ $row }</b>.
lookup_row = La fila <b>{ $row }</b> de la tabla da { $symbol }, de <b>{ n_digits }</b>.
lookup_write = Anota { $symbol } y avanza solo <b>{ n_digits }</b>.
lookup_table = Tabla de consulta
lookup_title = Tabla de consulta: L = { $longest }, { $rows } filas
column_next_digits = Dígitos siguientes
readings = Lecturas
readings_total = { $exactly } { $count ->
        [one] lectura
       *[other] lecturas
    }
readings_countless = más de 10^19 lecturas
readings_first = Las primeras de { $total }
readings_caption = { $digits } { $digits ->
        [one] dígito tiene
       *[other] dígitos tienen
    } <b>{ $total }</b>, y la número { $number } es { $reading }.
readings_nothing = Escribe algunos dígitos en el cuadro Bits para ver sus lecturas.
readings_tape = Esta lectura
column_number = Número
column_reading = Lectura

## Bytes and padding

packed_title = Bytes
packing_chooser = Agrupar en bytes
packing_none = no
packed_tape_msb = Bytes, llenados desde la izquierda; el relleno va a trazos
packed_tape_lsb = Bytes, llenados desde la derecha; el relleno va a trazos
packed_summary = El mensaje de { n_bits } ocupa { n_bytes }, { $padding ->
        [0] sin relleno
        [one] con 1 bit de relleno
       *[other] con { $padding } bits de relleno
    }: <b>{ $hex }</b>.
packed_only_the_start = Aquí solo se agrupa el comienzo, { n_symbols }. Exportar da todos los bytes.
packed_decode = Decodificar estos bytes
padding_absent = Los bits llenan justo el último byte, así que no hay relleno que confundir.
padding_harmless = El último byte acaba en { n_bits } de relleno, que esta vez no llega a formar un símbolo.
padding_misread = El último byte acaba en { n_bits } de relleno. El decodificador no lo sabe y lee { $count ->
        [one] <b>un símbolo falso</b>
       *[other] <b>{ $count } símbolos falsos</b>
    }: { $symbols }.
padding_unknown = Los bytes se decodifican como <b>{ n_symbols }</b>. Los últimos pueden ser falsos si el último byte acaba en relleno.
padding_cure = Para detenerse en el relleno, añade un símbolo más, de peso 1, que marque el fin del mensaje.
padding_add_end = Añadir un símbolo de fin
decode_ended = La decodificación se detiene en { $end }, tras <b>{ n_symbols }</b>{ $digits ->
        [0] .
       *[other] , y deja { n_digits } sin leer.
    }

## Inside a compressed file

inside_deflate = { $blocks } { $blocks ->
        [one] bloque DEFLATE se descomprime
       *[other] bloques DEFLATE se descomprimen
    } en { n_bytes }.
inside_jpeg = Este archivo JPEG tiene { $tables } { $tables ->
        [one] tabla
       *[other] tablas
    } de Huffman.
inside_nothing = No se ha podido leer ningún bloque.
inside_stored_entry = Esta entrada se guarda sin comprimir, así que no tiene código.
inside_progressive = Es progresivo, así que se muestran sin frecuencias.
inside_other_process = No es un JPEG básico, así que se muestran sin frecuencias.
inside_standard_tables = Usa las tablas estándar, como los fotogramas de Motion JPEG.
inside_no_end_marker = Le falta el marcador de fin.
inside_padding = Se omitió el relleno entre sus segmentos.
inside_no_such_table = No existe la tabla { $table }: las de este archivo se numeran de 0 a { $last }.
inside_on_offer = Este archivo tiene sus propios códigos de Huffman.
inside_look = Mirar dentro
inside_code_name = Código del archivo
inside_use_as_bytes = Usar como bytes
inside_edit = Editar este código
table_chooser = Tabla
entry_chooser = Entrada
role_literals = código de literales y longitudes
role_distances = código de distancias
role_code_lengths = código de longitudes de código
role_stored = bytes sin comprimir
role_dc = tabla DC { $id }
role_ac = tabla AC { $id }
table_of_block = Bloque { $number }: { $role }
table_of_fixed_block = Bloque { $number } (fijo): { $role }
table_of_jpeg = { $number }: { $role }
stop = La lectura se detuvo en el byte { $offset }: { $cause }.
stop_truncated = el archivo está truncado y acaba antes de tiempo
stop_bad_header = una cabecera está dañada
stop_bad_block_type = el archivo está dañado, pues no hay bloques de tipo 3
stop_bad_stored_length = el tamaño de un bloque sin comprimir está dañado
stop_bad_table = una tabla está dañada y no da un código prefijo utilizable
stop_missing_table = un barrido usa una tabla de Huffman que el archivo no tiene
stop_bad_codeword = los datos están dañados, pues estos bits no son una palabra código válida aquí
stop_bad_distance = los datos están dañados, pues una copia apunta antes de su comienzo
stop_bad_checksum = el archivo está dañado, pues una suma de comprobación no coincide con sus datos
stop_encrypted = esta entrada está cifrada
stop_arithmetic = este archivo usa codificación aritmética, que no tiene tablas de Huffman
stop_other_method = está comprimido con un método distinto de DEFLATE
stop_too_much_output = descomprimido, el archivo supera el límite de { $megabytes } MB
stop_too_many_blocks = el archivo supera el límite de { $most } bloques o tablas
budget_title = Adónde van los bits del archivo
budget_chart = Las partes del archivo una tras otra, como en la tabla de abajo
column_use = Uso
column_share = Parte
use_headers = cabeceras
use_tables = tablas
use_literals = literales
use_lengths = longitudes
use_distances = distancias
use_dc = palabras DC
use_ac = palabras AC
use_extra_bits = bits extra
use_other_entries = otras entradas
use_unread = sin decodificar
found_limit = con un máximo de { n_bits }
found_limit_jpeg = con un máximo de { n_bits } y sin la palabra de todo unos
found_best = El archivo gasta { n_cost_in_bits } en las palabras de este código. Ninguno lo mejora para estas frecuencias { $limit }.
found_worse = El archivo gasta { n_cost_in_bits } en las palabras de este código: <b>{ $extra } más</b> que el mejor para estas frecuencias { $limit }, { $least }.
found_unused = El archivo no usa ninguna palabra de este código, que tiene { $codewords }, así que no cuestan nada.
found_uncounted = Palabras código de esta tabla: <b>{ $codewords }</b>. Sin frecuencias no hay coste que comparar.
deflate_procedure =
    leer la cabecera del bloque
    leer la longitud de cada símbolo
    asignar las palabras código
    decodificar literales y copias
jpeg_procedure =
    leer cuántas hay por longitud
    leer los símbolos en ese orden
    asignar las palabras código
phases = Parte del bloque
phase_header = Cabecera
phase_lengths = Longitudes
phase_codewords = Código
phase_data = Datos
field_tape = Los bytes del bloque; cada uno se lee de derecha a izquierda
field_is_last = DEFLATE lee cada byte desde su bit más bajo, a la derecha. El primer bit, <b>{ $digits }</b>, dice que { $digits ->
       *[1] este bloque es el último.
        [0] a este bloque le sigue otro.
    }
field_kind = Un número empieza por su bit más bajo, así que <b>{ $digits }</b> es { $number }: { $number ->
        [0] los bytes del bloque van sin comprimir.
        [1] el bloque usa los códigos fijos, que todo decodificador conoce.
       *[2] el bloque trae sus propios códigos.
    }
field_padding = Salta { n_bits }, hasta el final del byte.
field_stored_size = Dos bytes dan el tamaño, <b>{ n_bytes }</b>, y otros dos lo repiten con todos los bits invertidos.
field_listed = <b>{ $digits }</b>, con el bit más bajo primero, es { $number }: las longitudes del { $role } son { $least } + { $number } = <b>{ $lengths }</b>.
gets_length = { $bits ->
        [0] ninguna palabra
       *[other] { n_bits }
    }
field_code_length = Las longitudes vienen en un pequeño código propio. <b>{ $digits }</b>, con el bit más bajo primero, es la de su símbolo { $symbol }: <b>{ gets_length }</b>.
field_one_length = Una palabra código empieza por la raíz: <b>{ $digits }</b> lleva a { $symbol }. Para { $first }: <b>{ gets_length }</b>.
field_many_lengths = <b>{ $codeword }</b> lleva a { $symbol }, y con los bits extra { $extra } son { $count }. Para cada uno de { $first } a { $last }: <b>{ gets_length }</b>.
field_stored_byte = Toma el byte siguiente tal cual: { $symbol }.
field_literal = <b>{ $digits }</b>, desde la raíz, lleva al literal { $symbol }: anótalo.
field_length = <b>{ $codeword }</b> lleva a { $symbol }{ $extra_bits ->
        [0] , que inicia una copia.
       *[other] , y con los bits extra { $extra }, el más bajo primero, es <b>{ $length }</b>: empieza una copia.
    }
field_distance = En el código de distancias, <b>{ $codeword }</b> es { $symbol }{ $extra_bits ->
        [0] :
       *[other] , y los bits extra son { $extra }:
    } copia <b>{ n_bytes }</b> desde <b>{ $distance }</b> más atrás.
field_end = <b>{ $digits }</b> lleva a { $symbol }, así que el bloque está completo.
lengths_so_far = Longitudes hasta aquí: { $count ->
        [0] ninguna
       *[other] { $lengths }
    }
text_so_far = Texto hasta aquí: { $text }

## Writing a gzip file

gzip_bytes = Bytes
column_meaning = Significado
column_on_screen = En pantalla
column_in_file = En el archivo
gzip_mark = la marca de un archivo gzip
gzip_method = el método: DEFLATE
gzip_details = sin nombre ni fecha, cualquier sistema
gzip_tables = la cabecera del bloque y las longitudes de sus palabras: { n_bits }
gzip_data = las palabras código y el símbolo de fin: { n_bits }, y { $padding } de relleno
gzip_checksum = el CRC-32 del mensaje
gzip_size = su tamaño, con el byte más bajo primero: { n_bytes }
gzip_empty = El mensaje está vacío, así que el código del archivo solo tiene el símbolo de fin.
gzip_same_code = El archivo tiene exactamente el código de la pantalla.
gzip_other_code = El código del archivo difiere del de la pantalla{ $count ->
        [0] {" "}en sus desempates.
       *[other] : { $reasons }.
    }
gzip_is_huffmans = es el de Huffman y no «{ $algorithm }»
gzip_is_binary = es binario
gzip_has_bytes = tiene bytes como símbolos
gzip_has_counts = usa las frecuencias de los bytes del mensaje
gzip_has_end = tiene un símbolo de fin
gzip_is_limited = está limitado a 15 bits
gzip_has_order = lista los símbolos según aparecen
gzip_is_canonical = es canónico
gzip_changed = Palabras código distintas: { $count }
gzip_show_code = Mostrar el código del archivo
gzip_only_the_start = Aquí solo está el primer megabyte del archivo. Descargar lo da entero.

## FGK and Vitter: the alphabet

alphabet_empty = El alfabeto está vacío. Escribe sus letras, como abc.
alphabet_repeats = La letra { $position } del alfabeto, «{ $name }», aparece dos veces.
alphabet_lacks = «{ $name }», el símbolo { $position } del mensaje, no está en el alfabeto ({ $alphabet }).
alphabet_use_fitting = Usar el alfabeto que encaja: { $alphabet }
alphabet_equation = m = { $m } = { $power } + { $r }, así que e = { $e } y r = { $r }.
fixed_codes = Códigos fijos
fixed_codes_title = Códigos fijos del alfabeto { $alphabet } ({ $letters } { $letters ->
        [one] letra
       *[other] letras
    })
fixed_codes_all = Todos los códigos fijos
fixed_codes_around = Los códigos fijos cercanos
fixed_code_long = { $symbol } es la letra k = { $k }; k ≤ 2r, así que escribe k − 1 = { $number } con e + 1 = { n_bits }: <b>{ $code }</b>.
fixed_code_short = { $symbol } es la letra k = { $k }; k > 2r, así que escribe k − r − 1 = { $number } con e = { n_bits }: <b>{ $bits ->
        [0] nada
       *[other] { $code }
    }</b>.
column_letter = Letra

## FGK and Vitter: building

fgk_procedure =
    enviar el camino a la hoja o NYT
    si es nuevo: enviar su código fijo
      y dividir NYT
    de la hoja a la raíz:
      buscar el líder del bloque
      intercambiar, si no es el padre
      sumar 1 al peso
      subir al padre
vitter_procedure =
    enviar el camino a la hoja o NYT
    si es nuevo: enviar su código fijo
      y dividir NYT
    si no: intercambiar con el líder
    subir (hermano de NYT al final):
      deslizar, si corresponde
      sumar 1 al peso
      subir al padre
fgk_strip = Nodos por número, en bloques de igual peso
vitter_strip = Nodos por número, en bloques: a igual peso, hojas antes que nodos internos (•)
adaptive_needs_message = { $key ->
        [fgk] { $algorithm } es adaptativo y necesita un mensaje: los pesos no dicen en qué orden llegan los símbolos.
        [vitter] { $algorithm } es adaptativo y necesita un mensaje: los pesos no dicen en qué orden llegan los símbolos.
       *[other] { $algorithm } necesita un mensaje: los pesos no indican en qué orden llegan los símbolos.
    }
adaptive_use_proportions = Usar un mensaje con estas proporciones
adaptive_opening = El árbol empieza con un solo nodo, <b>NYT</b>, para las letras aún no transmitidas; su número es 2 × { $letters } − 1 = <b>{ $number }</b>.
adaptive_summary = El mensaje de { n_symbols } ocupa <b>{ n_bits }</b>: { $paths } en caminos y { $literals } en códigos fijos.
adaptive_summary_one_letter = Un alfabeto de una letra <b>no envía bits</b>: cada símbolo solo puede ser esa letra, y lo único que se ignora es la longitud.
adaptive_question = ¿Qué bits se envían para { $symbol }?
adaptive_tape = Enviado: el camino y, subrayado, el código fijo
adaptive_numbers_hint = Junto a cada nodo está su número.
adaptive_leaf = { $symbol } ({ $number })
adaptive_node = el nodo <b>{ $number }</b>
adaptive_node_as_subject = El nodo <b>{ $number }</b>
adaptive_root = la raíz ({ $number })
noun_leader = { $method ->
       *[fgk] el nodo
        [vitter] la hoja
    }
path_sent = { $bits ->
        [0] que es la raíz, así que no hay bits
       *[other] <b>{ $path }</b>
    }
move_path_to_nyt = { $symbol } es nuevo: envía el camino a NYT, { path_sent }.
move_path_to_leaf = { $symbol } está en el árbol: envía el camino a su hoja, { path_sent }.
move_fixed_code = { $symbol } es la letra { $k } de { $letters }: envía su código fijo, { $bits ->
        [0] que no tiene bits, pues no hay otra letra.
       *[other] <b>{ $code }</b>.
    }
move_split = Divide NYT en un nuevo NYT ({ $number }) a la izquierda y una hoja para { $node } a la derecha.
move_claim = { $symbol } es la última letra por aparecer, así que ocupa el nodo de NYT ({ $number }) sin dividirlo.
move_leader = Busca el líder del bloque: { noun_leader } de peso { $weight } con mayor número es { $node }.
move_leader_itself = Busca el líder del bloque: { noun_leader } de peso { $weight } con mayor número ya es { $node }.
move_swap = { $node } no es { noun_leader } de peso { $weight } con mayor número, así que antes se intercambia con { $other }.
move_leads = { $node } ya lidera su bloque, así que no hay intercambio.
move_under_leader = El líder es el padre que tiene { $node }, y un nodo nunca se intercambia con su padre.
move_leaf_slides = { $node } se desliza hasta { $number } y adelanta a { $passed } { $passed ->
        [one] nodo interno de peso { $weight }, que baja un puesto.
       *[other] nodos internos de peso { $weight }, que bajan un puesto.
    }
move_internal_slides = { $node } se desliza hasta { $number } y adelanta a { $passed } { $passed ->
        [one] hoja de peso { $weight }, que baja un puesto.
       *[other] hojas de peso { $weight }, que bajan un puesto.
    }
move_leaf_stays = Tras { $node } no viene ningún nodo interno de peso { $weight }, así que no se desliza.
move_internal_stays = Tras { $node } no viene ninguna hoja de peso { $weight }, así que no se desliza.
move_increment = Suma 1: { $node } pasa a pesar <b>{ $weight }</b>.
move_increment_root = Suma 1 a la raíz, que pasa a pesar <b>{ $weight }</b>.
move_climb = Sube al padre, { $parent }.
move_climb_after_slide = Un nodo interno que se ha deslizado sigue por su antiguo padre, { $parent }, que ganó el peso.
move_defer = { $node } es el hermano de NYT y se deja para el final: empieza por su padre ({ $number }).
move_resume = Ahora queda { $node }, que se dejó para el final.
move_question_fixed_code = ¿Cuál es el código fijo de la letra?
move_question_swap = ¿Se intercambia? ¿Con qué nodo?
move_question_slide = ¿Se desliza? ¿A qué nodos adelanta?
arrow_swap = cambio
arrow_slide = desliza
statistic_bits_sent = bits enviados
statistic_in_paths = bits en caminos
statistic_in_fixed_codes = bits en códigos fijos
column_path = Camino
column_bits_so_far = Bits acumulados
transmissions_more = y { $more } más
digits_sent = <b>{ $bits ->
        [0] ningún bit
       *[other] { $digits }
    }</b>
storyboard_tree = { $number }. Tras { $symbol }; enviado: { digits_sent }
storyboard_tree_title = El árbol tras el símbolo { $number }
storyboard_page = Los árboles tras los símbolos { $first } a { $last }.

## FGK and Vitter: sender and receiver

channel_procedure =
    para cada símbolo:
      el emisor envía sus bits
      el receptor los sigue
      ambos actualizan su árbol
channel_sender = Emisor
channel_receiver = Receptor
channel_opening = Emisor y receptor solo comparten el alfabeto, y cada uno empieza con un único nodo NYT.
channel_send_new = El emisor tiene { $symbol } y envía el camino a NYT y después su código fijo: { digits_sent }.
channel_send_seen = El emisor tiene { $symbol } y envía el camino a su hoja: { digits_sent }.
channel_receive_new = El receptor { $bits ->
        [0] ya está en NYT
       *[other] sigue <b>{ $path }</b> hasta NYT
    }, así que lee el resto como un código fijo, el de { $symbol }.
channel_receive_seen = El receptor sigue { digits_sent } por su propio árbol y llega a { $symbol }.
channel_update = Ambos conocen ya { $symbol } y actualizan con la misma regla, así que sus árboles siguen siendo iguales.
receive_procedure =
    empezar con un único nodo NYT
    seguir los bits hasta una hoja
    en NYT: leer un código fijo
    anotar el símbolo
    actualizar como el emisor
receive_opening = El receptor conoce el alfabeto, <b>{ $alphabet }</b>, y empieza con un único nodo NYT.
receive_leaf = Lee <b>{ $digit }</b> y llega a una hoja: anota { $symbol }.
receive_nyt = Lee <b>{ $digit }</b> y llega a NYT: lo que sigue es el código fijo de una letra nueva.
receive_part_of_fixed_code = Lee <b>{ $digit }</b>: en NYT los bits son un código fijo, por ahora <b>{ $code }</b>.
receive_fixed_code = Lee <b>{ $digit }</b>, que completa el código fijo <b>{ $code }</b>: anota { $symbol }.
receive_update = Actualiza el árbol para { $symbol }, igual que hizo el emisor.
receive_spoiled = El cambio estropea <b>{ n_symbols }</b>: desde el primero, el árbol del receptor ya no es el del emisor.

## Compare

comparison = Comparación
column_algorithm = Algoritmo
column_total_bits = Bits del mensaje
column_average_length = Long. media
column_efficiency = Eficiencia
column_longest = Long. máxima
column_variance = Varianza
column_overhead = Bits de sobrecarga
column_all_told = Total de bits
column_differs = Diferencia
percentage = { $value }{"\u00A0"}%
compare_with = Comparar con
compare_mode = Qué comparar
comparison_mode =
    .all = Todos los algoritmos
    .trees = Dos árboles
compare_needs_message = Necesita un mensaje.
compare_needs_weights = Necesita pesos.
compare_needs_input = Los códigos se comparan por su coste: da un texto o unos pesos con los símbolos de este código.
compare_cannot_show = No se puede mostrar { $name }. { $reason }
compare_chart_title = Longitud media frente a la entropía
compare_bits_title = Total de bits enviados
compare_note = La sobrecarga describe el código. Un código estático envía su árbol: un bit por nodo y un código fijo por símbolo. FGK y Vitter envían cada código fijo sobre la marcha, así que sus caminos por sí solos no tienen longitud media ni eficiencia.
compare_all_bits = Ningún código estático envía este mensaje en menos de <b>{ $bound }</b> bits, la cota de entropía. Describir el código cuesta aparte.
compare_all_averages = Ningún código prefijo tiene una longitud media menor que la entropía, <b>{ $entropy }</b> bits.
chart_sharing = descripción del código
chart_message = mensaje
chart_bound = cota entrópica { $bound }
chart_bits = { $name } { $value }, de los que { $sharing } describen el código
chart_bits_sent = Total de bits enviados: { $values }; { $bound }
differs_in_length = <b>Otra longitud</b>
differs_in_digits = Igual longitud
compare_average = { $name } usa de media <b>{ $average }</b> { cost_unit }
codewords_differ = { $differing ->
        [0] todas las palabras coinciden
        [one] difiere { $differing } palabra
       *[other] difieren { $differing } palabras
    }
compare_cost = { $name } cuesta { n_cost }
compare_costs = { $first } y { $second }; { codewords_differ }.
both_codes = Ambos códigos
both_codes_start = Ambos códigos: los primeros { n_symbols }
lockstep_opening = Ambos empiezan con un único nodo NYT y reciben el mismo mensaje símbolo a símbolo.
lockstep_symbol = Tras { $symbol }, { $first } ha enviado <b>{ $first_bits }</b> { $first_bits ->
        [one] bit
       *[other] bits
    } y { $second }, <b>{ $second_bits }</b>; { codewords_differ }.
lockstep_chart = bits frente a símbolos: { $values }

## Why it works

why_experiment = Experimento
why_needs_weights = Este experimento necesita pesos que no sean todos 0.
why_needs_more_symbols = Este experimento necesita al menos { $symbols ->
        [2] dos
       *[other] tres
    } símbolos.
why_needs_fewer_symbols = Este experimento admite como máximo { n_symbols }.
why_needs_binary = Este experimento necesita un árbol binario.
why_needs_shorter_codewords = Este experimento necesita palabras código más cortas.
why_needs_prefix_free = Este experimento necesita un código prefijo.
why_use_example = Usar un ejemplo que sirva
count_procedure =
    por hojas:
      sumar peso × profundidad
    por uniones:
      sumar los pesos de los hijos
    cada dígito se cuenta una vez
count_opening = Cuenta de dos maneras los dígitos del mensaje codificado. Avanza paso a paso o haz clic en un nodo.
count_leaf = Por hojas: { $symbol } paga su peso en cada arista que tiene encima, { $weight } × { $length } = <b>{ $cost }</b>.
count_join = Por uniones: las aristas que bajan a { $trees } llevan sus pesos, <b>{ $weight }</b> en total.
count_summary = Por hojas, { $leaves }; por uniones, { $joins }: ambas dan <b>{ $cost }</b>, el peso de todos los nodos menos la raíz.
count_offer = Contar este
count_title = Cuántas veces se envía cada dígito
count_table = Dígitos enviados
statistic_by_leaves = contado por hojas
statistic_by_joins = contado por uniones
full_procedure =
    buscar un nodo con un solo hijo
    subir el hijo a su lugar
    el coste baja tanto como pesa
full_opening = Este árbol cuesta <b>{ $cost }</b> y tiene <b>{ $nodes } { $nodes ->
        [one] nodo
       *[other] nodos
    }</b> con un solo hijo. Haz clic en uno para suprimirlo.
full_spliced = { $tree } sube un nivel, y el coste baja tanto como pesa, de { $old } a <b>{ $new }</b>.
full_spliced_last = { full_spliced } Ahora el árbol está lleno, como debe estarlo uno óptimo.
full_stretched = Un nodo con un solo hijo sobre { $tree } sube el coste en ese peso, de { $old } a <b>{ $new }</b>.
full_splice_offer = Suprimirlo
full_stretch_offer = Ponerle encima un nodo con un solo hijo
full_question = ¿Cuánto cambia el coste al suprimir el siguiente?
exchange_procedure =
    elegir dos hojas
    intercambiarlas
    cambio = Δpeso × Δprofundidad
    hasta que las dos más raras
      sean hermanas en el fondo
exchange_opening = Este árbol cuesta <b>{ $cost }</b>; el mejor cuesta { $optimal }. Haz clic en dos hojas para intercambiarlas, o avanza.
exchange_picked = Elige { $tree }, a profundidad { $depth }, y después otra hoja para intercambiarlas.
exchange_with_itself = { $symbol } se queda donde está, y el coste sigue siendo <b>{ $cost }</b>.
exchange_made = Intercambia { $first } y { $second }: el coste { $way ->
        [down] baja
        [up] sube
       *[neither] cambia
    } en { $product }, de { $old } a <b>{ $new }</b>.
exchange_done = { $exchange } Las dos más raras son ya las hermanas más profundas.
exchange_first_offer = Elegirla para un intercambio
exchange_second_offer = Intercambiar con esta
exchange_question = ¿Cómo cambia el coste si la otra es { $symbol }?
arrow_exchange = cambio
induction_procedure =
    fundir los dos más raros en uno,
      hasta que queden dos
    para dos, lo mejor es 1 bit
    separar: el coste crece en sus
      pesos, como en todo árbol
induction_opening = El árbol de { n_symbols } cuesta <b>{ $cost }</b>. Haz clic en el padre de los dos más raros para fundirlos.
induction_equation = coste(T) = coste(T′) + { $first } + { $second }, o sea, <b>{ $larger }</b> = { $smaller } + { $sum }
induction_fold = Funde { $first } y { $second } en un símbolo: { $equation }.
induction_last_fold = Funde { $first } y { $second }: { $equation }. Para los dos que quedan, nada mejora un bit cada uno.
induction_unfold = Separa en { $first } y { $second }: { $equation }. T′ era óptimo, así que T también lo es.
induction_fold_offer = Fundir sus dos símbolos
induction_unfold_offer = Separarlo
induction_question = ¿Cuánto baja el coste con la siguiente fusión?
induction_title = Niveles
induction_table = Niveles de la inducción
column_symbols = Símbolos
column_weights = Pesos
column_cost = Coste
statistic_this_tree = coste de este árbol
statistic_symbols = símbolos
bound_procedure =
    longitud ideal = log 1/p
    su media es la entropía H
    H ≤ longitud media < H + 1
    bloques de k reparten el + 1:
      H ≤ por símbolo < H + 1/k
bound_opening = Bajo cada hoja está su longitud ideal, log 1/p. Su media es H = <b>{ $entropy }</b> { cost_unit }, la entropía.
bound_single = Las longitudes reales son enteras y redondear pierde menos de 1, así que H ≤ media < H + 1: { $bounds }.
bound_blocks = { noun_blocks } de símbolos independientes reparten esa pérdida entre { $size }: { $bounds } { cost_unit } por símbolo.
bound_size = { $size ->
        [1] Símbolos sueltos
        [2] Pares
       *[other] Ternas
    }
bound_sizes = Tamaño del bloque
bound_title = Longitud media por símbolo
bound_plot = La longitud media por símbolo con bloques de 1 a { $sizes }, frente a la entropía. La tabla tiene los valores.
bound_question = ¿Cuánto se acercan a H los bloques mayores?
column_ideal = Longitud ideal
statistic_entropy_h = entropía H
statistic_average_symbol = media por símbolo
statistic_upper_bound = cota superior
work_procedure_scan =
    guardar los árboles en un vector
    en cada unión:
      recorrerlo dos veces
    unas k² comparaciones en total
work_procedure_heap =
    formar un montículo de árboles
    en cada unión:
      sacar dos y meter uno
    unas k log k comparaciones
work_procedure_queues =
    ordenar las hojas una vez
    en cada unión:
      comparar los dos frentes
    k log k al ordenar; luego < 2k
work_opening_scan = Pon las hojas en un vector según llegan, sin ninguna comparación.
work_opening_heap = Forma un montículo con las hojas, cada una más ligera que sus dos hijas: <b>{ n_comparisons }</b>.
work_opening_queues = Ordena las hojas en la primera cola: <b>{ n_comparisons }</b>. Los árboles unidos saldrán ya en orden.
work_join = Unir { $first } y { $second } cuesta <b>{ n_comparisons }</b>, con lo que van { $total }.
work_array = El vector
work_heap = El montículo, nivel a nivel
work_leaves = Hojas
work_joined = Árboles unidos
work_structure = Estructura
work_structure_title = Dónde guardar los árboles
work_totals = Comparaciones de una ejecución completa con esta entrada
work_chart_title = k² frente a k log k, con pesos aleatorios
work_chart = comparaciones frente a símbolos: { $values }

## Practice

exercise = Ejercicio
exercise_hint = Pista
exercise_show = Ver solución
exercise_choose = Elegirlo
exercise_finished = Terminado: <b>{ $right } de { $questions }</b> a la primera.
exercise_unfit = { $need } Nuevo problema crea uno que sirve.
exercise_needs_message = Este ejercicio necesita un mensaje de 1 a { $most } símbolos.
exercise_needs_weights = Este ejercicio necesita de 2 a { $most } símbolos distintos, con pesos.
exercise_needs_letters = Este ejercicio necesita un alfabeto de dos letras o más.
exercise_needs_code = Este ejercicio necesita un código.
exercise_needs_short_code = Este ejercicio necesita un código prefijo con palabras cortas para todos los símbolos.
exercise_needs_its_symbols = Este ejercicio necesita un mensaje hecho con los símbolos del código.
feedback_right = <b>Correcto.</b>
feedback_wrong = <b>No exactamente.</b> { $reason } Inténtalo de nuevo.
feedback_hint = <b>Pista:</b> { $hint }
feedback_shown = <b>Solución:</b> { $explanation }
problem_title = Problema { $seed }
problem_own = Con tu propia entrada
problem_size = Tamaño
problem_ties = Empates
problem_new = Nuevo problema
problem_again = Empezar de nuevo
dummies_prompt = En base { $radix }, ¿cuántos nodos ficticios hacen falta para { n_symbols }?
dummies_hint = Cada unión deja { $fewer } árboles menos, y al final debe quedar uno.
dummies_explanation = <b>{ $dummies }</b>, pues { $symbols } + { $dummies } − 1 es múltiplo de { $fewer }.
dummies_too_many = Con { $given } se llenarían todas las uniones, pero bastan menos.
dummies_wrong = Eso da { $leaves } hojas, y { $one_less } no es múltiplo de { $fewer }.
dummies_not_a_number = Da un número entero.
joins_prompt = Haz clic en la raíz de los árboles que se unen ahora: llevas { $taken } de { $needed }.
joins_hint = Elige los árboles más ligeros. El más ligero que queda pesa { $weight }.
joins_explanation = { $tree } es el más ligero.
joins_too_heavy = { $tree } pesa { $weight }, pero { $lighter }, con { $least }, es más ligero.
joins_not_a_tree = Elige la raíz de uno de los árboles.
cuts_prompt = Corta { $tree }: haz clic en el último símbolo de la primera parte.
cuts_hint = { $cut ->
       *[closest] Acerca cada lado todo lo posible a la mitad de { $weight }.
        [half] Toma el menor número de símbolos que llegue a la mitad de { $weight }.
    }
cuts_not_half = Eso da { $first } frente a { $second }, pero la primera parte toma el menor número de símbolos que llega a la mitad.
cuts_explanation = tras { $symbol }, lo que da { $first } frente a { $second }.
cuts_nothing_left = Así no queda nada para la segunda parte.
cuts_not_closest = Eso da { $first } frente a { $second }, con una diferencia de { $gap }, pero otro corte la deja en solo { $least }.
cuts_prompt_of_parts = Corta { $tree } en { $parts } partes: haz clic en el último símbolo de la parte { $number }.
cuts_hint_of_parts = Acerca cada parte todo lo posible a { $weight } entre { $parts }. El corte más equilibrado tiene la menor suma de cuadrados de los pesos.
cuts_explanation_of_parts = tras { $symbol }, con partes de { $sums }.
cuts_too_few_left = Así quedan muy pocos símbolos para las demás partes.
cuts_not_even = Esa parte pesaría { $weight }, y otro corte deja las partes más equilibradas.
completing_prompt = Las palabras { $given } están fijadas. Da palabras para { $missing }, de modo que el código sea prefijo y cueste lo mínimo.
completing_hint = Cada palabra nueva debe empezar por una rama libre: { $branches }. Divide ramas hasta tener una hoja por símbolo, y da la más corta al de más peso.
completing_explanation = <b>{ $answer }</b>, que cuesta { $cost }. Vale cualquier otra solución de ese coste.
completing_unknown = { $symbol } no es uno de los símbolos.
completing_changed = La palabra de { $symbol } está fijada.
completing_lacks = { $symbol } aún no tiene palabra. Escribe una lista como c:10, d:110.
completing_clash = Ese código no es prefijo: { $clash }.
completing_costly = Es un código prefijo y cuesta { $cost }, pero se puede lograr { $least }. ¿Queda una rama corta sin usar, o hay un símbolo pesado demasiado abajo?
which_prompt = ¿Cuál de estos cuatro códigos es un código de Huffman para los pesos?
which_codes = Cuatro códigos
which_code = Código { $number }
which_hint = Descarta códigos. En un código de Huffman ninguna palabra es el comienzo de otra, ningún nodo tiene un solo hijo y un símbolo de más peso nunca tiene la palabra más larga.
which_explanation = El código <b>{ $number }</b>, que cuesta { $cost }. Uno de los otros no es prefijo, y dos cuestan más.
which_no_such_code = Responde con un número del 1 al 4.
which_costly = Ese código no es óptimo. { $advice }
exercise_needs_three = Este ejercicio necesita tres símbolos o más, con pesos mayores que 0.
encoding_prompt = Codifica <b>{ $text }</b> con este código.
encoding_hint = Lee el camino de cada símbolo desde la raíz. Empieza por { $codeword }, para { $symbol }.
encoding_missing = Falta el símbolo { $number }, { $symbol }.
encoding_wrong = El error está en el símbolo { $number }, { $symbol }: vuelve a seguir su camino desde la raíz.
encoding_too_long = El mensaje está completo, pero siguen más dígitos.
decoding_prompt = Decodifica <b>{ $digits }</b> con este código.
decoding_hint = Baja desde la raíz hasta llegar a una hoja. La primera palabra código es { $codeword }.
decoding_wrong = El símbolo { $number } está mal o falta: vuelve a la raíz en el dígito { $position }.
decoding_too_long = Los dígitos se acaban antes que tu respuesta.
cost_prompt = ¿Cuánto cuesta este código, en { cost_unit }?
cost_hint = Suma peso × profundidad en todas las hojas, empezando por { $start }.
average_prompt = ¿Y cuál es su longitud media? Vale una fracción o un decimal redondeado.
average_hint = Divide el coste entre el peso total, { $total }.
quantity_too_low = Es demasiado bajo. { $hint }
quantity_too_high = Es demasiado alto. { $hint }
quantity_not_a_number = Da un número, como 23; 1,5 o 3/2.
preorder_prompt = Escribe este árbol en preorden: * para un nodo interno y $ para una hoja sin símbolo.
preorder_hint = Escribe la raíz, luego toda su rama 0 y luego la siguiente; haz lo mismo en cada nodo.
preorder_missing = Falta { $symbol }.
preorder_misplaced = Tu cadena pone { $symbol } en { $theirs }, pero el árbol lo tiene en { $codeword }.
preorder_extra = Tu cadena tiene un símbolo que no está en el árbol.
literal_prompt = Da el código fijo de { $symbol }, la letra { $k } de las { $letters } del alfabeto { $alphabet }.
literal_hint = { $equation } Las primeras 2r letras reciben { $longer } { $longer ->
        [one] bit
       *[other] bits
    } y las demás, { $shorter }.
literal_length_long = k = { $k } no pasa de 2r = { $limit }, así que el código tiene { n_bits }.
literal_length_short = k = { $k } es mayor que 2r = { $limit }, así que el código tiene { n_bits }.
literal_value = La longitud está bien; el número que se escribe en binario es { $formula }.
bits_prompt = El símbolo { $number } de { $symbols } es { $symbol }. ¿Qué bits se envían?
bits_route_new = { $symbol } es nuevo: envía el camino a NYT y después el código fijo de la letra { $k } de { $letters }.
bits_route_seen = { $symbol } está en el árbol: envía solo el camino a su hoja.
bits_explanation = <b>{ $digits }</b>. { $route }
bits_wrong_fixed_code = El camino está bien, pero no el código fijo que le sigue, que tiene { n_bits }.
choice_swap_prompt = El nodo <b>{ $number }</b> va a ganar 1. Haz clic en el nodo con el que debe intercambiarse antes, si lo hay.
choice_slide_prompt = El nodo <b>{ $number }</b> va a ganar 1. Haz clic en el nodo al que debe adelantar antes, si lo hay.
choice_no_swap = No se intercambia
choice_no_slide = No se desliza
rule_fgk_swap = Un nodo se intercambia con el de mayor número entre los de su peso, { $weight }, salvo su padre.
rule_vitter_swap = Una hoja se intercambia con la de mayor número entre las de su peso, { $weight }.
rule_leaf_slides = Una hoja adelanta a los nodos internos de su peso, { $weight }.
rule_internal_slides = Un nodo interno adelanta a las hojas de su peso más 1, que es { $weight }.
choice_explanation = <b>El nodo { $number }.</b> { $rule }
choice_explanation_none = <b>Ninguno.</b> { $rule }
choice_wrong = { $fault } { $rule }
choice_there_is_one = Sí hay uno.
choice_wrong_weight = El nodo { $number } pesa { $weight }.
choice_lower = El nodo { $number } tiene un número menor.
choice_parent = Ese es su padre.
choice_wrong_kind = No es esa clase de nodo.
choice_not_highest = Hay otro con un número mayor.

## Check my answer

check_prompt = Escribe arriba el problema, como texto o pesos, y después tus palabras código o tu cadena en preorden.
check_no_codeword = Tu respuesta aún no tiene ninguna palabra código.
check_prompt_bits = Escribe arriba el mensaje y después los bits que envías.
check_caption = Este es el árbol de tu respuesta, corregida como { $algorithm }.
check_regrouped = Las mismas longitudes, reagrupadas
check_show_how = Ver cómo se construye
check_judge_as = Corregir como { $algorithm }
check_judge_so = Corregir así
check_other_algorithm = Sí es correcto para { $algorithm }.
check_judged_as_huffman = Se corrige como código de Huffman, pues una respuesta para { $algorithm } serían los bits enviados.
check_wrong_radix = <b>{ grade_not_algorithm }</b>: aquí ese código es de base { $radix }, y tu árbol es de base { $given }.
check_is_canonical = Sus palabras código son canónicas.
check_fano_correct = <b>{ grade_correct }</b>: es un código de Shannon–Fano para estos pesos, con cierta elección de desempates y dígitos. { $cost }
fano_would = { $cut ->
       *[closest] el corte más parejo da { $best }
        [half] el primer corte que llega a la mitad da { $best }
        [parts] el reparto más parejo da { $best }
    }
check_fano_misplaced = <b>No es Shannon–Fano</b>: { $tree } se corta en { $parts }, pero { fano_would }.
check_fano_unsorted = <b>No es Shannon–Fano</b>: { $tree } se corta en { $parts }, lo que mezcla símbolos pesados y ligeros. Una vez ordenados, { fano_would }.
check_fano_unused = <b>No es Shannon–Fano</b>: queda un dígito sin usar bajo { $tree }, donde { fano_would }.
check_fano_lone = <b>No es Shannon–Fano</b>: { $tree } ya es un solo símbolo y se vuelve a cortar.
check_fano_lengths = <b>No es Shannon–Fano</b>: las palabras son canónicas, pero ninguna elección de cortes da sus longitudes.
check_fano_other_rule = Es correcto con la regla { $cut ->
       *[closest] «el más parejo»
        [half] «al llegar a la mitad»
    }.
check_formula_correct = <b>{ grade_correct }</b>: es { $algorithm ->
       *[shannon] el código de Shannon
        [elias] el código de Shannon–Fano–Elias
        [fixed] un código de longitud fija
    } para estos pesos. { $cost }
check_wrong_codeword = { $kind ->
       *[shannon] <b>No es el código de Shannon</b>: el total anterior a { $symbol } le da
        [elias] <b>No es Shannon–Fano–Elias</b>: el punto medio de su intervalo da a { $symbol }
        [canonical] <b>{ grade_not_canonical }</b>: con estas longitudes, a { $symbol } le corresponde
    } <b>{ $expected }</b>, y tú tienes <b>{ $given }</b>.
check_elias_weightless = <b>No es Shannon–Fano–Elias</b>: un símbolo de peso 0 no tiene intervalo, así que estos pesos no tienen tal código.
check_elias_other_order = Sus intervalos van en el orden { $symbols }.
check_fixed_wrong = <b>No es de longitud fija</b>: con { n_symbols } cada uno ocupa { n_digits }, pero { $symbol } tiene { $length }.
check_limited_correct = <b>{ grade_correct }</b>: es un código óptimo con un límite de { n_bits }. { $cost }
check_limited_too_long = <b>No respeta el límite</b>: es de { n_bits }, pero { $symbol } tiene { $length }.
check_limited_costly = <b>{ grade_not_optimal }</b> como código de longitud limitada. { $cost } Con un límite de { n_bits } puede quedar en { $optimal }, con menos bits para { $symbols }.
check_bits_need_message = Los bits de { $algorithm } dependen del orden de los símbolos, así que da el mensaje como texto.
check_bits_correct = <b>{ grade_correct }</b>: { $algorithm } envía justo eso, { n_bits }, con el alfabeto { $alphabet }.
check_bits_wrong = <b>{ grade_wrong_at_symbol }</b>, { $symbol }: { $algorithm } envía { $expected }, pero tú tienes <b>{ $given }</b>.
check_bits_end_early = <b>{ grade_wrong_at_symbol }</b>, { $symbol }: tus bits se han acabado, pero { $algorithm } envía { $expected }.
check_bits_too_many = <b>{ grade_wrong_at_symbol }</b>: es el último, y { $algorithm } termina ahí, pero tú tienes { n_bits } más.
expected_known = <b>{ $bits }</b>, el camino a su hoja
expected_first = <b>{ $bits }</b>, su código fijo
expected_new = <b>{ $bits }</b>, que es { $path } hasta NYT y después su código fijo { $code }
check_tree_before = Este es el árbol de { $algorithm } justo antes del símbolo { $number }.
check_last_tree = Este es el último árbol de { $algorithm }.
check_cause = Todos tus bits son correctos con { $causes }.
cause_algorithm = { $algorithm } como algoritmo
cause_alphabet = el alfabeto { $alphabet }
cause_own_alphabet = el alfabeto «{ $letters }»
cause_fixed_code = { $bits ->
        [0] los códigos fijos omitidos
       *[other] otro código fijo, de { n_bits } para cada letra
    }
cause_exchanged = 0 y 1 intercambiados
program = { $heap ->
       *[java] PriorityQueue de Java
        [heappush] heapq de Python con heappush
        [heapify] heapq de Python con heapify
        [cpp] priority_queue de C++
    }
found_program = Es lo que da { program }{ $heap ->
       *[java] .
        [heappush] , y también priority_queue de C++.
    }
found_book = Es lo que dan las reglas de { $book }.
found_algorithm = Es lo que da { $algorithm } con las reglas habituales.
found_nothing = Ningún ajuste de Reglas construye exactamente este código, así que se muestra como código propio.
found_program_with = { program }, con { $changes }.
found_book_with = Las reglas de { $book }, con { $changes }.
found_algorithm_with = { $algorithm }, con { $changes }.
with_ties = prioridad para el { $ties ->
       *[first] primero
        [last] último
    } de los símbolos iguales
with_merged = el árbol nuevo { $merged ->
       *[after] detrás
        [before] delante
    } de sus iguales
with_left = el hijo { $left } a la izquierda
with_zero = el 0 a la { $zero }
with_parts = cortes en { $parts } partes
with_cut = { $cut ->
       *[closest-late] el último de los cortes igual de parejos
        [half] cada corte donde la primera parte llega a la mitad
    }
with_first = { $digit } para la primera parte
with_alphabetical = los símbolos en orden alfabético
with_canonical = palabras código canónicas
with_row = { $algorithm ->
       *[fano] los pesos iguales en otro orden
        [fixed] los símbolos en otro orden
        [elias] los símbolos en otro orden
    }
with_picks = { $ties ->
        [one] un empate resuelto
       *[other] { $ties } empates resueltos
    } al revés
with_turns = los dígitos intercambiados en { $nodes ->
        [one] un nodo
       *[other] { $nodes } nodos
    }
match_no_codeword = Aún no contiene ninguna palabra código.
match_use = Usar estos ajustes
check_correct = <b>{ grade_correct }</b>: es un código de Huffman para estos pesos, con cierta elección de desempates y lados. { $cost }
check_optimal = <b>{ grade_optimal }</b>, pero el algoritmo de Huffman no puede producirlo: alguna unión no toma los árboles más ligeros. { $cost }
check_not_optimal_average = <b>{ grade_not_optimal }</b>: su longitud media es { $cost }, <b>{ $extra }</b> más que la mejor, { $optimal }. { $advice }
check_not_optimal = <b>{ grade_not_optimal }</b>: cuesta { $cost }, <b>{ $extra }</b> más que el mejor, { $optimal }. { $advice }
check_not_prefix_free = <b>{ grade_not_prefix_free }</b>: { $clash }.
symbols_missing = { $missing_count ->
        [one] falta
       *[other] faltan
    } { $missing }
symbols_extra = { $extra_count ->
        [one] sobra
       *[other] sobran
    } { $extra }
check_missing = <b>{ grade_wrong_symbols }</b>: { symbols_missing }.
check_extra = <b>{ grade_wrong_symbols }</b>: { symbols_extra }.
check_missing_and_extra = <b>{ grade_wrong_symbols }</b>: { symbols_missing }; { symbols_extra }.

## Worksheets

sheet_title = Códigos prefijo: hoja { $seed }, versión { $version }
sheet_key_title = Soluciones. { $title }
sheet_name_and_date = Nombre: ______________________________    Fecha: ______________
sheet_rules = Empates en Huffman: entre símbolos iguales se toma antes { $ties }, y entre árboles iguales el nuevo va { $merged }. El árbol { $left } es el hijo izquierdo, y el 0 va a la { $zero }. Shannon–Fano corta en el primero de los lugares más parejos, y la primera parte recibe el 0.
sheet_key_rules = { $rules } Con el algoritmo de Huffman, otros desempates o lados dan otras palabras código de igual coste, que también son correctas.
sheet_problem = <b>{ $number }.</b> { $statement }
sheet_build = Construye el código de { $algorithm } para los pesos <b>{ $weights }</b>. Dibuja su árbol y halla su coste.
sheet_send = Envía <b>{ $text }</b> con { $algorithm } sobre a–z, donde m = 26 = 16 + 10. Da los bits de cada símbolo y dibuja el último árbol.
sheet_code = Código
sheet_working = Desarrollo
sheet_line_for_bits = Bits: ________________________________________
sheet_line_for_answer = Respuesta: ______________________________________
sheet_line_for_message = Mensaje: ________________________________________
sheet_cost = El coste es de { n_cost_in_bits }.
sheet_encoded = <b>{ $text }</b> es <b>{ $digits }</b>.
sheet_bits_sent = En total, { n_cost_in_bits }.
sheet_controls = Serie de problemas
sheet_kinds = Tipos de problema
sheet_problems = Problemas
sheet_versions = Versiones
sheet_new = Nueva hoja
sheet_latex = LaTeX
sheet_scorm = Paquete SCORM

## Assignments

assignment_title = Tarea { $seed }
assignment_problem = <b>Problema { $number } de { $count }.</b> { $statement }
assignment_build = Construye el código de { $algorithm } para los pesos <b>{ $weights }</b>.
assignment_encode = Codifica un mensaje con un código de Huffman.
assignment_decode = Decodifica bits con un código de Huffman.
assignment_send = Envía <b>{ $text }</b> con { $algorithm } sobre a–z, donde m = 26 = 16 + 10.
assignment_weights = Los pesos son <b>{ $weights }</b>.
assignment_version = Versión
assignment_title_of_version = Tarea { $seed }, versión { $version }
assignment_progress = Problema { $number } de { $count }
assignment_rule = Una pregunta cuenta si se acierta a la primera y sin pistas.
assignment_next = Problema siguiente
assignment_share = { $right } de { $questions }
assignment_student = Estudiante: { $student }
assignment_finished = Terminada. Puntuación: <b>{ $score }{"\u00A0"}%</b>, con <b>{ $right } de { $questions }</b> a la primera.
assignment_unfinished = Sin terminar: { $answered } de { $questions } hechas. Puntuación: <b>{ $score }{"\u00A0"}%</b>, con <b>{ $right } de { $questions }</b> a la primera.
column_problem = Problema
column_right_at_once = A la primera
column_question = Pregunta
column_attempts = Intentos
attempts_at = Intentos del problema { $number }
attempts_none = Sin intentar.
attempt_node = nodo { $number }
attempt_right = ✓ (en una visita anterior)
attempt_missed = ✗ (en una visita anterior)
scorm_title = Códigos prefijo: tarea { $seed }
scorm_note = Este es el manifiesto del paquete. Descargar da el paquete, para importarlo en Moodle, Canvas o Blackboard. La corrección se hace en el navegador del estudiante, lo que sirve para deberes, pero no para un examen.
scorm_no_page = El paquete necesita huffscope.html, que no se ha podido obtener junto a esta página.
grade_correct = Correcto
grade_optimal = Óptimo
grade_not_optimal = No es óptimo
grade_not_prefix_free = No es un código prefijo
grade_not_canonical = No es canónico
grade_wrong_symbols = Símbolos incorrectos
grade_not_algorithm = No es { $algorithm }
grade_wrong_at_symbol = Error en el símbolo { $number }
grade_not_produced = { $key ->
        [fano] No es Shannon–Fano
        [shannon] No es el código de Shannon
        [elias] No es Shannon–Fano–Elias
        [fixed] No es de longitud fija
        [limited] No respeta el límite
       *[other] { grade_not_algorithm }
    }
grade_error = Error
grade_no_answer = No hay respuesta.
grade_bad_quote = La línea { $line } tiene unas comillas que no se cierran al final de su celda.
verdict_kind =
    .correct = { grade_correct }
    .optimal = Óptimo, pero no de Huffman
    .not-canonical = { grade_not_canonical }
    .not-optimal = { grade_not_optimal }
    .other-algorithm = No es de este algoritmo
    .wrong-output = Salida incorrecta
    .not-prefix-free = { grade_not_prefix_free }
    .wrong-symbols = { grade_wrong_symbols }
    .no-answer = Sin respuesta
    .error = No se pudo leer
grades_format =
    .table = Descargar CSV
    .moodle = Para Moodle
    .canvas = Para Canvas
class_invitation = Para calificar a una clase, abre el archivo con sus respuestas.
check_read_among_words = La respuesta se leyó como { $reading }. El resto del texto se ignoró.
working_class = Calificando a la clase
class_close = Cerrar la clase
class_not_text = { $name } no es texto ni un libro. Guárdalo como CSV o xlsx.
class_no_table = El archivo no es una tabla. Necesita una columna de estudiantes y otra de respuestas.
class_needs_problem = Escribe arriba el problema, como texto o pesos, para poder calificar a la clase.
class_column = «{ $heading }» (columna { $number })
class_no_such_column = La tabla no tiene la columna «{ $column }». Tiene { $columns }.
class_no_student = Ningún encabezado indica qué columna nombra al estudiante. La tabla tiene { $columns }.
class_no_answers = Ninguna columna parece contener la respuesta. La tabla tiene { $columns }.
class_several_answers = Varias columnas pueden contener la respuesta: { $columns }. Elige una.
class_took = Los estudiantes se toman de { $student }, y las respuestas de { $answer }.
class_took_answers = Los enlaces se toman de { $answer }, y cada estudiante de su enlace.
class_unreadable = { $count ->
        [one] No se pudo leer una fila. Revísala a mano.
       *[other] No se pudieron leer { $count } filas. Revísalas a mano.
    }
class_other_problem = Ninguna respuesta tiene los símbolos de este problema. ¿Es el problema de arriba el que recibió la clase?
class_no_link = En esta celda no hay ningún enlace de entrega.
class_other_assignment = Este enlace es de otra tarea.
class_unusual_assignment = Este enlace es de una tarea distinta a la de la mayoría.
class_mixed_assignments = Algunos enlaces son de otra tarea. Sus filas lo indican.
class_unfinished = Sin terminar: { $answered } de { $questions } hechas.
class_unchecked = { $count ->
        [one] Una respuesta solo consta como correcta, así que no se pudo comprobar de nuevo.
       *[other] { $count } respuestas solo constan como correctas, así que no se pudieron comprobar de nuevo.
    }
class_share = { $share } por «{ $verdict }»
class_share_none = sin nota por «{ $verdict }»
class_shares = Los puntos se reparten así: { $shares }.
class_best_attempt = Un estudiante con varias filas recibe la mejor.
class_nameless = { $count ->
        [one] Una fila no nombra a ningún estudiante. Complétala antes de importar el archivo.
       *[other] { $count } filas no nombran a ningún estudiante. Complétalas antes de importar el archivo.
    }
class_caption = Correctas: <b>{ $correct } de { $rows }</b>.
class_hand_ins_caption = Terminadas: <b>{ $finished } de { $rows }</b>. Cada enlace se calificó de nuevo a partir de sus intentos.
class_table = Clase
class_student_column = Estudiantes
class_answer_column = Respuestas
class_mistakes = Errores más frecuentes
class_grades = Calificaciones
class_points = Puntuación máxima
class_share_of = { $verdict } ({ $count }), en %
class_see_tree = Ver el árbol
class_see_attempts = Ver los intentos
class_only_the_start = Solo se muestran las primeras { $most } filas. Las descargas las tienen todas.
column_student = Estudiante
column_students = Estudiantes
column_mistake = Error
column_verdict = Veredicto
column_score = Puntuación
column_points = Puntos
download_grades_blocked = Si no ha empezado ninguna descarga, copia el texto de abajo en un archivo.

## What the stage says while there is no code, and alerts about the message

prompt_text = Escribe un texto o abre un archivo para ver su código.
prompt_weights = Escribe unos pesos, como a:45, b:13, c:12, para ver su código.
prompt_code = Escribe palabras código como a:0, b:10, c:11, o longitudes, o un árbol.
prompt_no_table = Aquí no hay ningún código de Huffman que mostrar.
message_without_codeword = «{ $name }», el símbolo { $position } del mensaje, no tiene palabra código.
message_as_words = Leer el mensaje por palabras
message_clear = Borrar el mensaje

## Exports

export_unknown = No hay ningún formato de exportación llamado { $format }.
export_no_codewords = { $algorithm } no tiene palabras de código.
export_not_offered = { $algorithm } no tiene la exportación { $format }. Sus exportaciones son { $formats }.
export_no_code = Aún no hay un código terminado que exportar. Da un texto, unos pesos o un código.
export_only_exercises = Ese formato necesita un código terminado con sus pasos, y esta vista tiene ejercicios.
export_go_to_build = Ir a Construir
export_no_message = No hay mensaje que codificar. Escribe uno junto a los pesos.
export_too_many_digits = Las palabras código suman más que el límite de 16 777 216 dígitos de una exportación.
export_digits_too_long = Los dígitos superan el límite de 100 MB de un archivo.
export_symbol_on_internal_node = Esta notación solo tiene símbolos en las hojas, y { $name } está en un nodo interno.
export_not_binary = Las dos notaciones de Haskell son para árboles binarios, y este es de base { $radix }. La cadena en preorden admite cualquier base.
export_hex_not_binary = Solo los bits se agrupan en bytes, y este código es de base { $radix }.
export_too_wide_for_tex = Este árbol es mayor de lo que TeX puede medir. Usa SVG o DOT.
export_latex_in_english = Este LaTeX está en inglés, pues pdflatex por sí solo no puede componer este idioma.
export_picture_title = Árbol del código: { $algorithm }
export_step_title = Paso { $step }
export_step_label = Paso { $step }.
export_some_steps = Son los pasos { $first } a { $last } de { $steps }, todos los que caben en un documento.
export_following_steps = Pasos siguientes

## Examples: a title, and what it teaches

examples_start = Para empezar
example_abracadabra = ABRACADABRA
example_abracadabra_point = Las letras frecuentes reciben palabras cortas.
example_sentence = Una frase entera
example_sentence_point = El comienzo del Quijote.
example_sentence_text = en un lugar de la mancha de cuyo nombre no quiero acordarme
example_dna = ADN
example_dna_point = Cuatro letras no tienen por qué costar dos bits cada una.
example_english = Letras del inglés
example_english_point = Por cada mil letras de Alicia en el país de las maravillas.
example_fibonacci = Pesos de Fibonacci
example_fibonacci_point = El árbol más profundo con ocho símbolos.
example_emoji = Emojis
example_emoji_point = Una familia es un símbolo, tenga los puntos de código que tenga.
example_skewed = Una fuente sesgada
example_skewed_point = Un símbolo frecuente ahorra más de un tercio.
examples_books = De los libros
example_clrs = CLRS
example_clrs_point = Seis letras y ningún empate.
example_shaffer = Shaffer
example_shaffer_point = Ocho letras, con un empate entre D y L.
example_bird_wadler = Bird y Wadler
example_bird_wadler_point = Aquí el 0 va a la derecha.
example_sayood = Sayood
example_sayood_point = Los árboles nuevos primero: longitudes de 1 a 4.
example_variance = Varianza mínima
example_variance_point = Iguales pesos y coste, con longitudes más parejas.
example_cover_thomas = Cover y Thomas
example_cover_thomas_point = Probabilidades en lugar de frecuencias.
example_sicp = La canción de SICP
example_sicp_point = Los símbolos pueden ser palabras.
example_exact_tie = Un empate exacto
example_exact_tie_point = 0,1 + 0,7 es exactamente 0,8, aunque no en coma flotante.
examples_other = Otros códigos
example_radix_4 = Base 4
example_radix_4_point = Dos nodos ficticios llenan todas las uniones.
example_radix_3 = Base 3
example_radix_3_point = Un nodo ficticio y un coste en dígitos ternarios.
example_fano = Shannon–Fano se queda corto
example_fano_point = Cortar desde arriba cuesta 89; Huffman, 87.
example_shannon = El código de Shannon
example_shannon_point = Redondear por exceso deja ramas libres.
example_limited = Cuatro bits como máximo
example_limited_point = El límite solo cuesta 3 más.
example_deflate = Las longitudes de DEFLATE
example_deflate_point = Las longitudes bastan para fijar un código canónico.
example_triples = Ternas
example_triples_point = Los bloques bajan de un bit por símbolo.
example_complete = Completar un código
example_complete_point = Se dan dos palabras. ¿Qué otras cuestan menos?
examples_adaptive = Adaptativos y decodificación
example_fgk = FGK con aardvark
example_fgk_point = El árbol aprende a medida que pasa el mensaje.
example_lockstep = FGK frente a Vitter
example_lockstep_point = El mismo mensaje y bits distintos.
example_vitter = Vitter con mississippi
example_vitter_point = Deslizar mantiene bajo el árbol.
example_flipped_bit = Un bit cambiado
example_flipped_bit_point = Un error se propaga y luego el decodificador se resincroniza.
example_ambiguous = Un código ambiguo
example_ambiguous_point = Una suma de Kraft de 1 no basta.
example_decodable = Unívocamente decodificable
example_decodable_point = No es prefijo, pero nunca es ambiguo.
examples_files = Archivos reales
example_padding = Relleno
example_padding_point = El último byte da símbolos de más, salvo que haya un símbolo de fin.
example_gzip = Dentro de un gzip
example_gzip_point = Sus tres códigos y sus primeros bits, paso a paso.
example_jpeg = Dentro de un JPEG
example_jpeg_point = Los símbolos son rachas de ceros y tamaños.

## The page: its header

algorithms = Algoritmos
algorithms_more = Más
menu = Menú
algorithm_short = { $algorithm ->
        [golomb] Golomb
        [gamma] Gamma
        [delta] Delta
        [arithmetic] Aritmética
        [rle] RLE
        [file] Archivo
        [fano] Fano
        [shannon] Shannon
        [fixed] Fija
        [limited] Limitada
        [elias] Elias
        [custom] Propio
       *[other] { $name }
    }
examples = Ejemplos
export = Exportar
share = Enlace
present = Presentar
present_leave = Salir
open_whole_page = Abrir en Huffscope
language_chooser = Idioma
keys = Atajos de teclado
key_play = Espacio
key_play_effect = Reproducir o pausar
key_next = →, Av Pág
key_previous = ←, Re Pág
key_skip = Mayús + → o ←
key_skip_effect = Símbolo siguiente o anterior
key_jump = Inicio, Fin
key_jump_effect = Primer o último paso
key_walk = Tab y flechas
key_walk_effect = Recorrer el árbol; Intro actúa sobre un nodo
key_zoom = +, −, 0
key_zoom_effect = En el árbol: acercar, alejar, ajustar
key_escape = Esc
key_escape_effect = Cerrar un panel o dejar de presentar
key_help_effect = Esta lista
key_help_setting = ? abre esta lista

## The page: the input

input_mode = Entrada
text = Texto
text_placeholder = Escribe un texto
text_placeholder_optional = Mensaje (opcional)
text_placeholder_file = { $name }: escribe para sustituirlo
text_only_the_start = El cuadro muestra el comienzo de una entrada larga. Editarla entera puede ser lento.
text_edit_whole = Editarla entera
weights = Pesos
weights_example = a:45, b:13, c:12
own_notation = Dar el código como
own_code = Código
own_code_example = a:0, b:10, c:11
own_lengths = Longitudes
own_lengths_example = a:1, b:2, c:2
own_tree = Árbol
own_tree_example = 2 *a*bc   o   Bin (Tip 'a') (Tip 'b')
file_open = Abrir archivo
file_unreadable = No se ha podido leer { $name }. Puede que sea una carpeta o que se haya movido.
opened_paste = Lo que has pegado
taken_as = { $name } se ha tomado como { $taken ->
       *[text] texto
        [bytes] texto, con sus propios bytes
        [weights] pesos
        [code] un código
        [tree] un árbol
        [export] una exportación de Huffscope
        [class] las respuestas de una clase, y no sale de este navegador
    }
opened = { taken_as }.
opened_in_encoding = { taken_as }, leído como { $encoding }.
opened_binary = { $name } no es texto, así que se ha leído como bytes.
opened_office = { $name } es un documento o un libro de un tipo antiguo, así que se leyó como bytes. Para usar su contenido, guárdalo como xlsx, CSV o texto sin formato.
sheet_chooser = Hoja
workbook_sheet = Se usó la hoja «{ $sheet }».
workbook_no_sheet = El libro no tiene ninguna hoja con contenido llamada «{ $sheet }». Tiene { $sheets }.
workbook_empty = { $name } no tiene ninguna hoja con contenido.
workbook_too_large = { $name } supera el límite para un libro: 16 MB descomprimido y 1 048 576 celdas por hoja. Guarda su tabla como CSV.
workbook_damaged = { $name } no se pudo leer como libro. Puede estar dañado o tener contraseña. Guarda su tabla como CSV.
opened_use_as_text = Usar como texto
opened_use_as_weights = Usar como pesos
opened_use_as_code = Usar como código
opened_use_as_class = Usar como respuestas de una clase
opened_strays = { $count ->
        [one] Un byte que no es UTF-8, en la línea { $line }, carácter { $character }, se ha leído como Windows-1252.
       *[other] { $count } bytes que no son UTF-8 se han leído como Windows-1252; el primero está en la línea { $line }, carácter { $character }.
    }
opened_nuls = { $count ->
        [one] Un NUL, en la línea { $line }, carácter { $character }, se ha
       *[other] { $count } NUL, el primero en la línea { $line }, carácter { $character }, se han
    } { $fate ->
       *[kept] conservado.
        [skipped] omitido.
    }
encoding_close_call = La codificación es dudosa. ¿Cuál de estas se lee bien?
encoding_sample = { $encoding }: { $words }
encoding = Codificación
encoding_none = Ninguna: bytes
working_on = { $task }…
cancel = Cancelar
panel_loading = Cargando… Si esto no cambia, comprueba la conexión e inténtalo de nuevo.
not_loaded = No se ha podido cargar una parte de Huffscope. Comprueba la conexión e inténtalo de nuevo.
cancelled = Cancelado.
cancelled_input = Cancelado. Cambia la entrada para empezar de nuevo.

## The page: Rules

rules = Reglas
rules_with_book = Reglas: { $book }
rules_with_alphabet = Reglas: alfabeto { $alphabet }
rules_own = Reglas: personalizadas
rules_book = Libro
rules_book_note = Cada ajuste reproduce el ejemplo resuelto de ese libro.
rules_books = Libros
rules_programs = Programas
rules_program_note = Los empates se resuelven como en el montículo de esa biblioteca, así que importa el orden de los símbolos.
rules_with_program = Reglas: { $program }
rules_cut = Dónde cortar
rules_first = La primera parte recibe
rules_parts = Partes por corte
rules_match = Como en mi libro
rules_match_example = Pega su código
rules_ties = En un empate, tomar
rules_merged = Entre iguales, el nuevo va
rules_left = El hijo izquierdo es el
rules_zero = El dígito 0 va a la
rules_radix = Base
rules_order = Listar los símbolos
rules_canonical = Palabras código canónicas
rules_end_symbol = Un símbolo de fin tras el mensaje
rules_limit_automatic = Uno menos que Huffman
rules_alphabet = Alfabeto
rules_alphabet_automatic = El primero que encaje
rules_alphabet_list = Una lista de letras
rules_letters = Letras
rules_ask_first = Pausar para predecir antes de cada decisión
rules_undo = Deshacer mis desempates y giros

## The page: the lesson and the player

lesson = Lección
views = Vista
stage = Árbol del código
stage_picture = Imagen de este paso
zoom_in = Acercar
zoom_out = Alejar
layout_chooser = Disposición
layout_automatic = Automática
detail_chooser = Avanzar por
detail_usual = Normal
view_short = { $view ->
        [build] Crear
        [encode] Codif.
        [decode] Decodif.
        [why] Por qué
        [practice] Práctica
       *[other] { $name }
    }
zoom_fit = Todo
storyboard = Secuencia
gallery = El árbol tras cada símbolo
printed_tree = El árbol del código
bits = Bits
bits_placeholder = Dígitos que decodificar, o bytes como 0x6E8A
bits_reset = Restaurar
tokens = Tokens
tokens_placeholder = Tokens que decodificar
decoded_text = Texto decodificado
tape_flip = Cambiar el dígito { $number }, ahora { $digit }
tape_more = … { $more } más
reply = Respuesta
reply_check = Comprobar
your_answer = Tu respuesta
your_answer_example = a:0, b:10, c:11   o   2 *a*bc
caption = Explicación
verdict = Veredicto
play = Iniciar
play_invitation = { $view ->
        [build] Mira cómo se construye
       *[other] Mira cada paso
    }
pause = Pausa
step_first = Primer paso
step_previous = Paso anterior
step_next = Paso siguiente
step_last = Último paso
step_position = Paso { $step } de { $last }
symbol_previous = Símbolo anterior
symbol_next = Símbolo siguiente
speed = Velocidad
settings = Ajustes
ask_first = Pausar para predecir
details = Detalles
table = Tabla
codewords = Palabras código
rows = Filas
rows_earlier = Anteriores
rows_later = Siguientes
rows_shown = { $first }–{ $last } de { $rows }

## The page: Export and Share

export_picture_format = Imagen: { $format ->
        [png] PNG
        [tikz] TikZ
       *[svg] SVG
    }
export_format = Formato
export_text = Texto exportado
export_only_the_start = Es solo el comienzo. Copiar y Descargar lo dan todo.
export_png = Copiar y Descargar dan un PNG, dibujado a partir de este SVG.
close = Cerrar
copy = Copiar
copied = Copiado.
copy_blocked = Aquí el portapapeles está bloqueado. El texto está seleccionado: pulsa Ctrl+C o ⌘C.
copy_picture_blocked = Aquí el portapapeles está bloqueado. Para copiar o guardar la imagen, haz clic derecho o mantenla pulsada.
exported_picture = La imagen como PNG
download = Descargar
download_blocked = Si no ha llegado ningún archivo, aquí las descargas están bloqueadas. El texto está seleccionado: pulsa Ctrl+C o ⌘C.
download_picture_blocked = Si no ha llegado ningún archivo, aquí las descargas están bloqueadas. Para guardar la imagen, haz clic derecho o mantenla pulsada.
download_file_blocked = Si no ha llegado ningún archivo, aquí las descargas están bloqueadas. Abre la página en su propia pestaña.
print = Imprimir
print_or_save = Imprimir o guardar como PDF
print_blocked = Si no se ha abierto ningún diálogo, este marco no permite imprimir. Abre la página en su propia pestaña.
sheet_hand_out = Repartir
assign_online = Asignar en línea
hand_in = Entregar
hand_in_name = Tu nombre
hand_in_link = Enlace de entrega
hand_in_note = Este enlace muestra tu puntuación y cada intento. Envíaselo a tu docente.
course_recording = Tu nota se guarda en el aula virtual tras cada pregunta.
course_missing = Tu nota no se está guardando: no se ha encontrado el aula virtual. Entrega el enlace en su lugar.
course_failed = Tu nota no se está guardando: el aula virtual no la ha aceptado. Entrega el enlace en su lugar.
course_off = Esta visita no se registra: el aula virtual la ha abierto como vista previa, como revisión o sin calificación.
share_link = Enlace
share_copy = Copiar enlace
share_step = En este paso
share_without_key = Para estudiantes: sin soluciones
share_for_students = Enlace para estudiantes
share_lacks_file = El archivo es demasiado largo para un enlace. El enlace lleva sus pesos, pero no su texto.
share_local = Esta página es un archivo de este equipo, así que sus enlaces solo se abren aquí.
qr = Código QR
qr_enlarge = Ampliar
qr_shrink = Reducir
qr_too_long = Este enlace es demasiado largo para un código QR.
embed_title = Huffscope: { $algorithm }
embed_snippet = Código para insertar
embed_copy = Copiar el código
embed_autoplay = Reproducir automáticamente

## Run-length coding

n_tokens = { $tokens } { $tokens ->
        [one] token
       *[other] tokens
    }
rle_times = { $count ->
        [one] una vez
       *[other] { $count } veces
    }
rle_count_bits = Bits del contador
rle_symbol_bits = Bits del símbolo
rle_procedure =
    mientras queden símbolos:
      busca la racha de símbolos iguales
      divídela si el contador se llena
      escribe el contador y el símbolo
rle_encode_procedure =
    para cada símbolo:
      suma 1 al contador
      si la racha acaba o se llena:
        escribe el token y vuelve a 0
rle_decode_procedure =
    para cada token:
      repite su símbolo según el contador
rle_opening = El mensaje tiene <b>{ n_symbols }</b>. Cada racha de símbolos iguales se convertirá en un token.
rle_run = { $symbol } aparece aquí { rle_times }, así que se escribe el token <b>{ $token }</b>.
rle_run_split = La racha de { $symbol } sigue, pero un contador de { n_bits } llega solo hasta { $count }: se divide aquí y se escribe <b>{ $token }</b>.
rle_read = Se lee { $symbol }: el contador vale ahora <b>{ $count }</b>.
rle_read_last = { rle_read } { $reason ->
        [full] El contador está lleno
        [end] El mensaje termina
       *[differs] El siguiente símbolo es distinto
    }, así que se escribe <b>{ $token }</b>.
rle_summary = La salida ocupa { n_tokens } × { $each } bits = <b>{ n_bits }</b>, { $outcome ->
        [smaller] menos que los { $original } del original.
        [same] lo mismo que el original.
       *[larger] más que los { $original } del original: las rachas son demasiado cortas.
    }
rle_question = ¿Cuál es el siguiente token?
rle_decode_opening = Decodifica <b>{ n_tokens }</b>, de uno en uno.
rle_decode_token = Se lee <b>{ $token }</b> y se escribe { $symbol } { rle_times }.
rle_decode_summary = Al decodificar { n_tokens } se obtienen <b>{ n_symbols }</b>.
rle_decode_nothing = Escribe tokens como (4,W) (3,B) en el cuadro Tokens para decodificarlos.
rle_only_the_start = El cuadro Tokens empieza con los primeros { n_tokens } del mensaje.
rle_node_token = Token { $token }
rle_token_size = Cada token ocupa { $count_bits } + { $symbol_bits } = { n_bits }: un contador y un símbolo.
rle_column_count = Contador
rle_column_binary = En binario
rle_statistic_encoded = bits codificados
rle_statistic_original = bits del original
rle_statistic_ratio = del tamaño original
rle_bad_token = Token { $number }, «{ $typed }»: un token es un contador y un símbolo, como (4,W) o 4W.
rle_count_of_zero = Token { $number }, «{ $typed }»: el contador vale al menos 1.
rle_several_symbols = El token { $number }, «{ $typed }», tiene más de un símbolo. Da a cada símbolo su contador.
rle_decoded_too_long = Con el token { $number }, el texto decodificado supera el límite de 1 MB.
rle_symbol_too_narrow = Con { n_bits } por símbolo no se distinguen { $symbols } símbolos. El menor ancho que sirve es { $least }.
example_rle = Longitud de rachas
example_rle_point = Las rachas largas se encogen, y un texto sin rachas crece.

## Coders without a code tree

menu_group =
    .main = Algoritmos principales
    .prefix = Otros códigos prefijo
    .integers = Códigos para enteros
    .beyond = Más allá de Huffman
    .dictionaries = Rachas y diccionarios
examples_beyond = Más allá de Huffman
steps_table = Pasos
message_too_long = El mensaje supera el límite de 10 MB de este algoritmo.
compare_note_beyond = Los códigos de Golomb y de Elias envían la lista de símbolos y, en su caso, m. La codificación aritmética envía también los pesos, y la de Tunstall su árbol y la longitud del mensaje. LZ77 y LZ78 escriben los símbolos con 8 bits, y LZW envía su diccionario inicial. Aprovechan el orden de los símbolos, así que pueden bajar de la cota de entropía.
grade_wrong_at_token = Error en el token { $number }
grade_wrong_at_step = Error en el paso { $number }
sheet_more_kinds = Más tipos
assignment_of_algorithm = { $algorithm }.
output_encode_prompt = Codifica <b>{ $text }</b>.
output_decode_prompt = Decodifica <b>{ $output }</b>. El mensaje tiene { n_symbols }.
output_hint = Empieza así. { $step }
output_wrong_symbol = El símbolo { $number } está mal o falta.
output_too_long = El mensaje ya está completo, pero la respuesta sigue.
output_mistake = { $verdict }.
output_correct = <b>Correcto.</b> Tu respuesta coincide con todos los pasos.
output_wrong = <b>{ $verdict }.</b> { $explanation }
output_differs = Tienes <b>{ $given }</b>, y el algoritmo escribe <b>{ $right }</b>.
output_missing = A la respuesta le falta <b>{ $right }</b>.
output_not_a_bit = Posición { $position }: «{ $character }» no es un bit.
output_check_prompt = { $key ->
        [arithmetic] Escribe arriba el mensaje y luego tus bits, tu etiqueta o el intervalo tras cada símbolo.
        [tunstall] Escribe arriba el problema y luego tus frases o los bits del mensaje.
        [golomb] Escribe arriba los números y luego tus bits o un código por símbolo.
        [gamma] Escribe arriba los números y luego tus bits o un código por símbolo.
        [delta] Escribe arriba los números y luego tus bits o un código por símbolo.
       *[other] Escribe arriba el mensaje y luego tus tokens.
    }
output_example = { $key ->
        [arithmetic] { "[0.3, 0.8) [0.3, 0.45) 0110" }
        [lz77] (0,0,a) (1,2,b)
        [lz78] (0,a) (1,b)
        [lzw] 0 1 2 4
       *[other] 011 10 0010
    }

## Dictionary coders

example_zip = ¿Cómo funciona ZIP?
example_zip_point = Primero copias, y luego su código de Huffman.
example_lz77_point = Copias de una ventana deslizante.
example_lz78_point = Un diccionario que crece como un trie.
example_lzw_point = Un código que llega antes que su entrada.
lz_summary = La salida son { n_tokens } en <b>{ n_bits }</b>, { $outcome ->
        [smaller] menos que los { $original } del original.
        [same] lo mismo que el original.
       *[larger] más que los { $original } del original.
    } El código de Huffman ocupa { $huffman }, más su árbol.
lz_place = Token { $number } de { $tokens }
lz_statistic_huffman = bits con Huffman, mensaje entero
lz_decode_nothing = Escribe tokens en el cuadro Tokens para decodificarlos.
lz_bad_token = No se puede leer el token { $number }, «{ $typed }». Escribe los tokens así: { $example }.
lz_several_symbols = El token { $number }, «{ $typed }», tiene más de un símbolo.
lz_token_error = No se puede decodificar el token { $number }, «{ $typed }». { $cause }
lz_decoded_too_long = El texto decodificado superaría el límite de 1 MB.
lz_empty_token = No representa ningún símbolo.
lz_after_the_end = El token anterior termina el mensaje.
lz_unknown_number = Aquí el diccionario solo tiene los números del { $first } al { $last }.
lz_column_phrase = Frase
lz_column_next = Siguiente
lz_column_output = Salida
lz_column_entry = Entrada
lz77_window = Búfer de búsqueda
lz77_ahead = Búfer de anticipación
lz77_equal = Entre coincidencias iguales
equal =
    .nearest = La más cercana
    .farthest = La más lejana
form =
    .triples = Ternas
    .lzss = Literales y pares (LZSS)
lz77_least = Copia más corta
lz77_search_buffer = búsqueda
lz77_look_ahead = anticipación
lz77_column_match = Copia
lz77_column_offset = Distancia
lz77_node_unknown = Aún sin decodificar
lz77_node_gap = Símbolos que no se dibujan
lz77_conventions = El búfer de búsqueda mide <b>{ $window }</b> y el de anticipación <b>{ $ahead }</b>. Toma la más { $equal ->
        [farthest] lejana
       *[nearest] cercana
    } de las coincidencias más largas y escribe { $form ->
        [lzss] (distancia, longitud), o un literal si mide menos de { $least }.
       *[triples] (distancia, longitud, símbolo siguiente).
    }
lz77_widths = { $form ->
        [lzss] Bits: 1 de marca, y luego { $symbol } por literal, o { $offset } de distancia y { $length } de longitud.
       *[triples] Bits: { $offset } de distancia, { $length } de longitud y { $symbol } de símbolo.
    }
lz77_procedure =
    busca la coincidencia más larga que empiece en el búfer de búsqueda
      puede seguir por el de anticipación
    escribe (distancia, longitud, símbolo siguiente) y avanza
lzss_procedure =
    busca la coincidencia más larga que empiece en el búfer de búsqueda
      puede seguir por el de anticipación
    escribe (distancia, longitud) o un literal y avanza
lz77_decode_procedure =
    lee un token y retrocede su distancia
    copia su longitud, símbolo a símbolo
    añade su símbolo, si lo tiene
lz77_match = La coincidencia más larga es <b>{ $phrase }</b>, de longitud <b>{ $length }</b>, a distancia <b>{ $offset }</b>.
lz77_tie = Es la más { $equal ->
        [farthest] lejana
       *[nearest] cercana
    } de { $equals } igual de largas.
lz77_too_short = Todas las coincidencias miden menos de { $least }, así que { $symbol } va como literal.
lz77_no_room = Un token debe acabar en un símbolo y solo queda { $symbol }, así que no se copia nada.
lz77_no_match = En el búfer de búsqueda no hay ningún { $symbol }, así que no hay coincidencia.
lz77_write = Escribe <b>{ $token }</b>. La ventana avanzará { n_symbols }.
lz77_read = Lee <b>{ $token }</b>: retrocede <b>{ $offset }</b> y copia <b>{ n_symbols }</b>.
lz77_read_literal = Lee <b>{ $token }</b>: no hay nada que copiar.
lz77_append = Añade { $symbol }.
lz77_copy = La copia es <b>{ $phrase }</b>.
lz77_copy_and_append = La copia es <b>{ $phrase }</b>, y la sigue { $symbol }.
lz77_overlap = El símbolo { $number } de { $length } de la copia es { $symbol }, tomado de { $offset } atrás.
lz77_overlap_reason = Esta misma copia acaba de escribirlo.
lz77_offset_of_zero = Una copia necesita una distancia de 1 o más.
lz77_bad_offset = Su distancia va más allá del principio: el texto tiene hasta ahora { n_symbols }.
lz77_length_symbol = longitud { $length }
lz77_to_huffman = Codificar estos tokens con Huffman
lz77_show_copies = Ver sus copias
lz_code_bits = Máximo de bits por número
lz_widths = Ancho de un número
widths =
    .growing = Crece con el diccionario
    .fixed = Fijo
lz_full = Un diccionario lleno
full =
    .keep = Se queda como está
    .reset = Vuelve a empezar
lz_too_narrow = El diccionario inicial llega al número { $last }, que no cabe en { n_bits }. El límite es de 16 bits.
lz_width = Un número ocupa { n_bits }.
lz_growing_width = Un número ocupa de { $least } a { $bits } bits, según crece el diccionario.
lz_symbol_width = Un símbolo ocupa { n_bits }.
lz_node_entry = Entrada { $number }, { $phrase }
lz_tape = Frases y sus tokens
lz_add = Añade <b>{ $phrase }</b> con el número <b>{ $number }</b>.
lz_reset = El diccionario está lleno, así que vuelve a empezar.
lz_stays_full = El diccionario está lleno, así que no se añade nada.
lz_write = El diccionario tiene <b>{ $phrase }</b>, pero no seguido de { $symbol }, así que escribe <b>{ $token }</b>.
lz_write_last = El mensaje acaba en <b>{ $phrase }</b>, que está en el diccionario, así que escribe <b>{ $token }</b>.
lz_read = Lee <b>{ $token }</b> y escribe <b>{ $phrase }</b>.
lz78_write_new = Ninguna frase empieza por { $symbol }, así que escribe <b>{ $token }</b>.
lz78_conventions = El diccionario empieza solo con la frase vacía, la número 0. Cada token es (número, símbolo siguiente) y añade una frase.
lz78_procedure =
    busca la frase más larga del diccionario que venga ahora
    escribe (su número, el símbolo siguiente)
    añade al diccionario la frase con ese símbolo
lz78_decode_procedure =
    lee (número, símbolo)
    escribe esa frase y luego el símbolo
    añade ambos al diccionario
lzw_procedure =
    busca la frase más larga del diccionario que venga ahora
    escribe su número
    añade la frase con el símbolo siguiente y sigue desde él
lzw_decode_procedure =
    lee un número y escribe su frase
      si aún no se conoce, es la frase anterior con su propio primer símbolo
    añade la frase anterior con el primer símbolo de esta
lzw_conventions = El diccionario empieza con <b>{ $letters }</b>. Las frases nuevas se numeran desde <b>{ $next }</b>.
lzw_end_code_is = El código de fin es <b>{ $number }</b>.
lzw_write_end = Escribe el código de fin, <b>{ $token }</b>.
lzw_read_end = Lee el código de fin, <b>{ $token }</b>, y para.
lzw_not_yet_known = Lee <b>{ $token }</b>, que el receptor aún no tiene. El emisor acaba de añadirlo, así que es <b>{ $previous }</b> y un símbolo más.
lzw_worked_out = Ese símbolo es el primero de esta misma frase, que empieza como <b>{ $previous }</b>. Añade <b>{ $phrase }</b> con el número <b>{ $token }</b> y escríbela.
lzw_guessed_alphabet = No se dio un diccionario inicial, así que se suponen los 256 bytes. Los demás están en Reglas.
lzw_first_dictionary = Diccionario inicial
lzw_own_symbols = Los símbolos del mensaje
lzw_start = Primer número
lzw_numbers = Números
lzw_decimal = Decimales
lzw_hex = Hexadecimales
lzw_end_code = Código de fin
lzw_no_end_code = Ninguno
lzw_end_code_after = Tras los símbolos sueltos
lzw_preset = Numerar los símbolos del mensaje desde { $start }
lzw_preset_ascii = ASCII en hexadecimal, con 80 como fin

## Codes for whole numbers

example_golomb = Código de Golomb
example_golomb_point = Un cociente y un resto.
golomb_m = Divisor m
golomb_m_best = El mejor para esta entrada
golomb_quotient = El cociente son
golomb_ones = Unos y luego un cero
golomb_zeros = Ceros y luego un uno
golomb_guessed = No se dio m, así que se supone 1. Elígelo en Reglas.
golomb_rule = { $kind ->
        [unary] Con <b>m = 1</b> es el código unario: n se escribe con n veces { $digit } y luego { $stop }.
        [rice] Un código de Rice, con <b>m = { $m }</b>: el cociente en unario, acabado en { $stop }, y luego el resto en binario.
       *[golomb] El código de Golomb con <b>m = { $m }</b>: el cociente en unario, acabado en { $stop }, y luego el resto en binario truncado.
    }
gamma_rule = El código gamma de Elias: un cero por cada dígito binario tras el primero, y luego el número en binario.
delta_rule = El código delta de Elias: el número de dígitos binarios en código gamma, y luego los dígitos tras el primero.
integers_stand_for = { $symbols } representan los números desde { $first }.
integers_symbol = { $symbol } representa el { $number }.
golomb_unary = <b>{ $number }</b> en unario es <b>{ $codeword }</b>.
golomb_division = <b>{ $number }</b> = { $quotient } × { $m } + { $remainder }. El cociente da { $head } y el resto { $tail }, así que el código es <b>{ $codeword }</b>.
golomb_long_remainder = A un resto de { $short } o más se le suma { $short }, así que es { $sum } en binario.
gamma_number = <b>{ $number }</b> es { $binary } en binario, así que delante { $zeros ->
        [0] no va ningún cero
        [one] va un cero
       *[other] van { $zeros } ceros
    }: <b>{ $codeword }</b>.
delta_number = <b>{ $number }</b> es { $binary } en binario. Su longitud, { $digits }, es { $head } en código gamma, y siguen los dígitos tras el primero: <b>{ $codeword }</b>.
golomb_procedure =
    divide el número entre m
    escribe el cociente en unario
    escribe el resto en binario truncado
gamma_procedure =
    cuenta los dígitos binarios del número
    escribe un cero menos que esa cantidad
    escribe los dígitos
delta_procedure =
    cuenta los dígitos binarios del número
    escribe esa cantidad en código gamma
    escribe los dígitos tras el primero
integers_endless = El árbol no tiene fin: sus ramas vacías llevan a todos los demás números.
integers_column_prefix = Primera parte
integers_column_suffix = Segunda parte
integers_out_of_range = Este código no tiene palabra para { $number }. Admite los enteros de { $first } a 4 294 967 295.
integers_too_large = Posición { $position }: el código que empieza aquí representa un número mayor que el límite, 4 294 967 295.
integers_too_long = El código de { $number } tendría { $length } bits, y el límite es { $most }. Elige un m mayor.
integers_unreadable = «{ $typed }» no son bits ni una lista de códigos.
golomb_choosing = Elegir m
golomb_best = El mejor es <b>m = { $m }</b>, con <b>{ $average }</b> bits por símbolo. El código de Huffman ocupa <b>{ $huffman }</b>.

## Arithmetic coding

example_arithmetic = Codificación aritmética
example_arithmetic_point = Todo un mensaje en un número.
example_under_a_bit = Menos de un bit por símbolo
example_under_a_bit_point = 0,9 y 0,1, frente a Huffman.
arithmetic_tag = Etiqueta
tag =
    .midpoint = El punto medio
    .shortest = La fracción interior más corta
arithmetic_register = Trabajar con
arithmetic_exact = Fracciones exactas
arithmetic_register_of = Registros de { n_bits }
arithmetic_too_narrow = Un registro de { n_bits } es demasiado estrecho para estos pesos, que simplificados suman { $total }: un cuarto de su rango debe llegar a eso. El menor ancho que sirve es { $least }.
arithmetic_round_the_weights = El límite es 32, así que redondea los pesos.
arithmetic_weightless = «{ $symbol }» tiene peso 0, así que su intervalo está vacío y no se puede codificar.
arithmetic_needs_message = Los pesos dividen la recta de 0 a 1. Escribe un mensaje en el cuadro Texto para codificarlo.
arithmetic_takes_over = El mensaje tiene más de { n_symbols }, así que se codifica con registros de 32 bits y no con fracciones exactas.
arithmetic_tag_unused = La regla de la etiqueta solo se aplica a las fracciones exactas.
arithmetic_statistic_information = bits de información
arithmetic_statistic_huffman = bits con Huffman
arithmetic_intervals = Intervalos
arithmetic_low = Inferior
arithmetic_high = Superior
arithmetic_width = Ancho
arithmetic_node_final = El intervalo del mensaje
arithmetic_node_interval = El intervalo
arithmetic_node_outside = Fuera del intervalo
arithmetic_procedure =
    empieza con el intervalo de 0 a 1
    para cada símbolo, divide el intervalo según las probabilidades
      quédate con la parte de ese símbolo
    elige una etiqueta dentro del último intervalo
    envía sus bits
arithmetic_decode_procedure =
    empieza con el intervalo de 0 a 1
    hasta que acabe el mensaje, divide el intervalo según las probabilidades
      escribe el símbolo cuya parte contiene la etiqueta y quédate con ella
arithmetic_opening = Empieza con el intervalo de 0 a 1. Cada símbolo tiene una parte tan ancha como su probabilidad.
arithmetic_narrow = El símbolo siguiente es { $symbol }, así que quédate con su parte, { $probability } del intervalo: <b>{ $interval }</b>.
arithmetic_question = ¿Cuál es el intervalo siguiente?
arithmetic_midpoint = La etiqueta es el punto medio, <b>{ $tag }</b>. El ancho es { $width }, así que se conservan ⌈log₂ 1/ancho⌉ + 1 = <b>{ n_bits }</b>.
arithmetic_shortest = La etiqueta es la fracción binaria más corta del intervalo: 0,{ $codeword }, que es <b>{ $tag }</b>.
arithmetic_summary = Envía <b>{ $codeword }</b>. Son <b>{ n_bits }</b>, para un mensaje con { $information } bits de información.
arithmetic_decode_opening = La etiqueta es <b>{ $tag }</b>. Empieza con el intervalo de 0 a 1.
arithmetic_locate = La etiqueta { $tag } está en la parte de { $symbol }: escríbelo y quédate con <b>{ $interval }</b>.
arithmetic_decoded = Para tras <b>{ n_symbols }</b>. La etiqueta sola no dice dónde acaba el mensaje: hace falta una longitud o un símbolo de fin.
arithmetic_decode_nothing = Escribe bits, o una etiqueta como 0,772352, en el cuadro Bits y elige cuántos símbolos decodificar.
arithmetic_length = Símbolos que decodificar
arithmetic_until_end = Hasta el símbolo de fin
arithmetic_as_the_text = { $symbols }, como en el texto
arithmetic_needs_length = Una etiqueta representa mensajes de cualquier longitud. Elige cuántos símbolos decodificar o usa un símbolo de fin.
arithmetic_bad_tag = «{ $typed }» no es una etiqueta: debe ser un número mayor o igual que 0 y menor que 1.
arithmetic_needs_bits = El codificador con enteros admite bits, no una etiqueta decimal.
arithmetic_too_long = Se decodifican como mucho { $most } símbolos.
arithmetic_no_end = La decodificación se detiene tras { n_symbols }, sin ningún símbolo de fin.
arithmetic_only_the_start = Solo se decodifica el principio: { n_symbols }.
arithmetic_read_as_decimal = La etiqueta se lee como decimal, aunque solo tiene los dígitos 0 y 1.
arithmetic_as_bits = Leerla como bits
arithmetic_conventions = Los pesos <b>{ $weights }</b> dividen el intervalo en ese orden.
arithmetic_tag_rule = { $tag ->
        [shortest] Los bits son los de la fracción binaria más corta del último intervalo.
       *[midpoint] Los bits son los del punto medio del último intervalo.
    }
arithmetic_register_rule = Los registros tienen { n_bits }.
arithmetic_bad_interval = «{ $typed }» no es un intervalo. Escribe dos números, como en { "[0,3; 0,8)" }.
arithmetic_wrong_interval = Tras { $symbol } el intervalo es <b>{ $interval }</b>.
arithmetic_outside = Tu etiqueta es { $tag }, que queda fuera de <b>{ $interval }</b>, el intervalo tras { $symbol }.
arithmetic_decodes_to = Ahí tus bits dan { $given }, y no { $right }.
arithmetic_column_action = Acción
arithmetic_column_pending = Pend.
registers_title = Registros de { n_bits }
registers_sent = Enviado: <b>{ $bits }</b>
registers_opening = Dos registros de { n_bits } guardan el intervalo: el inferior es <b>{ $low }</b> y el superior <b>{ $high }</b>.
registers_decode_opening = El registro de la etiqueta toma los primeros { n_bits }: <b>{ $tag }</b>.
registers_narrow = El símbolo siguiente es { $symbol }, así que quédate con su parte: de <b>{ $low }</b> a <b>{ $high }</b>.
registers_locate = La etiqueta { $tag } está en la parte de { $symbol }: escríbelo y quédate con <b>{ $low }</b> a <b>{ $high }</b>.
registers_half = { $half }: el intervalo estaba en la mitad { $half ->
        [E1] inferior
       *[E2] superior
    }, así que envía <b>{ $sent }</b> y duplica esa mitad.
registers_pending_follow = Los bits pendientes son el opuesto del primero.
registers_middle = E3: el intervalo estaba en la mitad central, así que duplícala. Aún no se sabe el bit siguiente. Pendientes: <b>{ $pending }</b>.
registers_shift = { $half }: el intervalo estaba en la mitad { $half ->
        [E1] inferior
        [E2] superior
       *[E3] central
    }, así que duplícala y lee un bit más. La etiqueta es ahora <b>{ $tag }</b>.
registers_summary = Termina con <b>{ $ending }</b>, que señala un cuarto dentro del intervalo. Son <b>{ n_bits }</b>, para { $information } bits de información.
registers_procedure =
    el inferior es todo ceros y el superior todo unos
    para cada símbolo, quédate con su parte y, mientras se pueda:
      E1, mitad inferior: envía 0 y los unos pendientes
      E2, mitad superior: envía 1 y los ceros pendientes
      E3, mitad central: un bit pendiente más
    envía dos bits más y los pendientes
registers_decode_procedure =
    llena el registro de la etiqueta con los primeros bits
    escribe el símbolo cuya parte contiene la etiqueta y quédate con ella
      reescala como el emisor y lee un bit cada vez
arithmetic_why = El código de Huffman ocupa <b>{ $huffman }</b> bits por símbolo, por largo que sea el mensaje. La codificación aritmética pierde menos de 2 bits en todo el mensaje, así que baja hacia la entropía, <b>{ $entropy }</b>.
arithmetic_rates = Bits esperados por símbolo
arithmetic_message_length = Símbolos del mensaje
arithmetic_series = Aritmética, como mucho
arithmetic_series_huffman = Huffman
arithmetic_series_blocks = Huffman por bloques
arithmetic_blocks_note = Huffman por bloques toma todo el mensaje como un bloque, así que necesita un código por cada mensaje posible. Su línea se detiene cuando pasan de { $most }.

## Tunstall codes

example_tunstall = Código de Tunstall
example_tunstall_point = Frases largas, códigos de igual longitud.
tunstall_width = Bits por código
tunstall_width_automatic = Uno más de los necesarios
tunstall_weightless = «{ $symbol }» tiene peso 0, y un código de Tunstall necesita todos los pesos mayores que 0.
tunstall_too_few = Un código de Tunstall necesita al menos dos símbolos distintos.
tunstall_too_narrow = Los códigos de { n_bits } no bastan para { n_symbols }. El menor ancho que sirve es { $least }, y el límite es { $most }.
tunstall_node = Frase { $phrase }, probabilidad { $probability }
tunstall_column_split = Hoja dividida
tunstall_column_probability = Probabilidad
tunstall_column_leaves = Hojas
tunstall_statistic_codewords = códigos disponibles
tunstall_statistic_phrase = símbolos por frase
tunstall_procedure =
    empieza con una hoja por símbolo
    mientras haya códigos para las hojas nuevas:
      divide la hoja más probable, la más antigua si empatan
    numera las hojas de izquierda a derecha
tunstall_encode_procedure =
    sigue los símbolos de la raíz a una hoja
    escribe su código
    completa la última frase, si hace falta, con el primer símbolo
tunstall_decode_procedure =
    lee los bits de un código
    escribe la frase de su hoja
tunstall_opening = Empieza con una hoja por símbolo. Los códigos de { n_bits } pueden numerar hasta <b>{ $most }</b> hojas.
tunstall_split = La hoja más probable es <b>{ $phrase }</b>, con { $probability }, así que divídela. Quedan <b>{ $leaves }</b> hojas.
tunstall_tie = <b>{ $other }</b> es igual de probable, pero va antes la hoja más antigua.
tunstall_question = ¿Qué hoja se divide ahora?
tunstall_number = Otra división daría { $leaves } hojas, y solo hay { $most } códigos. Así que numera las hojas de izquierda a derecha.
tunstall_summary = Un código de { n_bits } representa { $length } símbolos de media, así que un símbolo ocupa <b>{ $rate }</b> bits.
tunstall_tape = Frases y sus códigos
tunstall_encode_opening = Corta el mensaje en frases, cada una de las cuales va de la raíz a una hoja.
tunstall_decode_opening = Todos los códigos tienen { n_bits }, así que corta los bits en trozos de esa longitud.
tunstall_write = Los símbolos <b>{ $phrase }</b> llevan a una hoja, así que escribe <b>{ $codeword }</b>.
tunstall_fill_up = El mensaje acaba dentro de una frase. Complétala con { $symbol } hasta <b>{ $phrase }</b> y escribe <b>{ $codeword }</b>. El receptor necesita la longitud para quitar lo que sobra.
tunstall_read = Lee <b>{ $codeword }</b> y escribe su frase, <b>{ $phrase }</b>.
tunstall_read_part = Lee <b>{ $codeword }</b>, que es <b>{ $phrase }</b>. El mensaje acaba tras { n_symbols } de ella.
tunstall_parsed = El mensaje tiene { n_symbols } y ocupa { $phrases } × { $each } = <b>{ n_bits }</b>.
tunstall_unused = Posición { $position }: ninguna frase tiene el código { $codeword }.
tunstall_ends_inside = Posición { $position }: los bits acaban dentro de un código, que necesita { n_bits }.
tunstall_conventions = El código de Tunstall de { n_bits } para los pesos <b>{ $weights }</b> numera sus hojas desde la izquierda. Entre hojas iguales se divide la más antigua, y la última frase se completa con { $symbol }.
tunstall_not_split = Ahí <b>{ $phrase }</b> es la hoja más probable, así que se divide.
tunstall_no_leaf = El árbol no tiene la hoja <b>{ $phrase }</b>.
tunstall_bits_need_message = Los bits solo se pueden comprobar con un mensaje. Escribe uno en el cuadro Texto o enumera las frases.
arithmetic_digits_left_out = De un número largo solo se ven los últimos dígitos, en los que difieren los extremos. Exportar los da todos.
