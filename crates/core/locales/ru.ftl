### Huffscope in Russian. The translation is model-made, and no native speaker has reviewed it yet.
### The comments in en.ftl say what the arguments are.

## The language

language_name = Русский
decimal_mark = ,
group_mark = {"\u00A0"}
text_direction = ltr
fits_pdflatex = no

## Counts and lists, for use in the messages below

n_symbols = { $symbols } { $symbols ->
        [one] символ
        [many] символов
       *[other] символа
    }
n_bits = { $bits } { $bits ->
        [one] бит
        [many] бит
       *[other] бита
    }
n_digits = { $radix ->
        [2] { $digits } { $digits ->
            [one] бит
            [many] бит
           *[other] бита
        }
       *[other] { $digits } { $digits ->
            [one] разряд
            [many] разрядов
           *[other] разряда
        }
    }
n_bytes = { $bytes } { $bytes ->
        [one] байт
        [many] байт
       *[other] байта
    }
n_items = { $items } { $items ->
        [one] элемент
        [many] элементов
       *[other] элемента
    }
n_comparisons = { $comparisons } { $comparisons ->
        [one] сравнение
        [many] сравнений
       *[other] сравнения
    }
noun_digit = { $radix ->
        [2] бит
       *[other] разряд
    }
noun_digits = { $radix ->
        [2] биты
       *[other] цифры
    }
cost_unit = { $radix ->
        [2] бит
       *[other] { $radix }-ичн. разр.
    }
n_cost = <b>{ $cost }</b> { $radix ->
        [2] { VALUE($cost) ->
            [one] бит
            [many] бит
           *[other] бита
        }
       *[other] { cost_unit }
    }
n_cost_in_bits = <b>{ $cost }</b> { VALUE($cost) ->
        [one] бит
        [many] бит
       *[other] бита
    }
list_comma = { $others }, { $next }
list_and = { $others } и { $last }
list_more = ещё { $more }
tree_with_weight = { $name } ({ $weight })

## The names of options, each under its key in a link

algorithm =
    .huffman = Хаффман
    .fano = Шеннон–Фано
    .shannon = Шеннон (1948)
    .fixed = Равномерный код
    .limited = С ограничением длины
    .fgk = FGK
    .vitter = Виттер
    .elias = Шеннон–Фано–Элайес
    .custom = Свой код
    .rle = Длины серий
    .golomb = Голомб и Райс
    .gamma = Гамма-код Элиаса
    .delta = Дельта-код Элиаса
    .arithmetic = Арифметическое
    .tunstall = Танстолл
    .lz77 = LZ77
    .lz78 = LZ78
    .lzw = LZW
huffman_by_book = Хаффман, { $book }
unit =
    .chars = Знаки
    .bytes = Байты
    .words = Слова
    .pairs = Пары
    .triples = Тройки
book =
    .clrs = Кормен и др.
    .bird-wadler = Бёрд и Уодлер
    .sayood = Сайуд
    .cover-thomas = Ковер и Томас
ties =
    .first = первый в списке
    .last = последний в списке
merged =
    .after = после них
    .before = перед ними
left =
    .lighter = более лёгкое
    .heavier = более тяжёлое
    .listed = первое по списку
heap =
    .java = Java: PriorityQueue
    .heappush = Python: heappush
    .heapify = Python: heapify
    .cpp = C++: priority_queue
cut =
    .closest = поровну, первый вариант
    .closest-late = поровну, последний вариант
    .half = когда набрана половина
zero =
    .left = слева
    .right = справа
layout =
    .down = Дерево вниз
    .sideways = Дерево вбок
    .columns = Столбцы
detail =
    .all = Каждый шаг
    .changes = Только изменения
    .symbols = Целые символы
packing =
    .msb = старший бит первым
    .lsb = младший бит первым
order =
    .input = по появлению
    .alphabetical = по алфавиту
alphabet =
    .a-z = a–z
    .A-Z = A–Z
    .A-Za-z = A–Za–z
    .ascii = ASCII
    .bytes = байты
alphabet_listed = список из { $letters }
alphabet_own = свой из { $letters }
view =
    .build = Построение
    .encode = Кодирование
    .decode = Декодирование
    .compare = Сравнение
    .why = Почему так
    .practice = Практика
    .worksheet = Лист задач
    .assignment = Задание
format =
    .preorder = Строка прямого обхода
    .json = JSON
    .csv = Кодовые слова: CSV
    .markdown = Кодовые слова: Markdown
    .latex = Кодовые слова: LaTeX
    .steps-csv = Шаги: CSV
    .steps-markdown = Шаги: Markdown
    .steps-latex = Шаги: LaTeX
    .svg = Дерево: SVG
    .png = Дерево: PNG
    .tikz = Дерево: TikZ (forest)
    .dot = Дерево: Graphviz DOT
    .haskell = Дерево: Haskell
    .bits = Закодированные цифры
    .hex = Байты в hex
    .gzip = Настоящий файл gzip
    .handout = Раскадровка: раздатка
    .slides = Раскадровка: слайды
    .worksheet = Лист задач: LaTeX
    .scorm = Задание: пакет SCORM
experiment =
    .count = 1 Подсчёт стоимости
    .full = 2 Полное дерево
    .exchange = 3 Обмен
    .induction = 4 Индукция
    .bound = 5 Оценки
    .work = 6 Время
structure =
    .scan = Массив
    .heap = Двоичная куча
    .queues = Две очереди
task =
    .tree = Построить дерево Хаффмана
    .cuts = Выбрать разбиения Шеннона–Фано
    .encode = Закодировать сообщение
    .decode = Декодировать сообщение
    .cost = Стоимость и средняя длина
    .preorder = Записать прямой обход
    .complete = Достроить код
    .which = Найти код Хаффмана среди четырёх
    .literal = Найти фиксированный код буквы
    .fgk = FGK: биты и обмены
    .vitter = Виттер: биты и сдвиги
    .check = Проверить мой ответ
size =
    .medium = Средний
    .small = Малый
    .large = Большой
tied =
    .any = Любые
    .none = Нет
    .some = Хотя бы одно
kind =
    .huffman = Дерево Хаффмана
    .fano = Шеннон–Фано
    .encode = Кодирование
    .decode = Декодирование
    .fgk = FGK
    .vitter = Виттер
    .complete = Достроить код
    .which = Какой код?
    .arithmetic = Арифметическое
    .golomb = Голомб и Райс
    .gamma = Гамма-код Элиаса
    .delta = Дельта-код Элиаса
    .tunstall = Танстолл
    .lz77 = LZ77: закодировать
    .lz77-decode = LZ77: декодировать
    .lz78 = LZ78: закодировать
    .lz78-decode = LZ78: декодировать
    .lzw = LZW: закодировать
    .lzw-decode = LZW: декодировать
part =
    .input = Ввод
    .table = Таблица
    .procedure = Алгоритм

## Work that takes a while

working = Идёт работа
working_counting = Подсчёт
working_weights = Чтение весов
working_code = Чтение кода
working_testing = Проверка кода
working_building = Построение
working_packaging = Сборка пакетов
working_coding = Кодирование
working_encoding = Кодирование
working_decoding = Декодирование
working_digits = Чтение цифр
working_comparing = Сравнение
working_blocks = Кодирование блоков
working_problems = Составление задач
working_link = Создание ссылки
working_exporting = Экспорт
working_drawing = Отрисовка шагов
working_laying_out = Размещение шагов
working_file = Чтение файла
working_unpacking = Разбор файла
working_file_text = Декодирование файла

## Links

link_too_long = Ссылка превышает предел в 1 МБ для набранного текста и ссылок. Откройте её содержимое как файл.
link_too_long_unpacked = Распакованная ссылка превышает предел в 1 МБ для набранного текста и ссылок. Откройте её содержимое как файл.
link_version = В ссылке указано v={ $version }, а этот Huffscope читает версию 1. Возможно, нужен более новый выпуск.
link_damaged = Упакованное поле { $key } в ссылке повреждено. Возможно, ссылку обрезали при пересылке.
link_lacks_file = Ссылка создана по слишком длинному файлу: веса в ней есть, а текста нет.
link_without_symbols = В ссылке нет символов, для которых можно построить код.
view_not_offered = { $algorithm }: вкладки «{ $view }» нет. Доступны { $views }.
link_bad_value = В ссылке указано { $key }={ $value }, но для { $key } ожидается { $expected }.
expected_one_of = одно из значений { $values }
expected_whole = целое число
expected_between = целое число от { $least } до { $most }
expected_seed = целое число меньше 2^64
expected_pick = пара чисел, например 1.5
expected_list = список через запятую, где каждый элемент — { $item }
expected_shorter_list = список не длиннее чем { n_items }

## Limits

input_too_long = Ввод превышает предел в 1 МБ для набранного текста и ссылок. Откройте его как файл.
file_too_long = Размер { $name } — { $megabytes } МБ. Предел для файла — 100 МБ.
table_too_long = Предел для таблицы весов — 4 МБ.
adaptive_too_long = Сообщение превышает предел в 10 МБ для адаптивных кодов. Статические коды принимают до 100 МБ.
too_many_symbols = Различных символов больше предела в 65 536. Возьмите символы помельче, например байты.
too_many_digits = Общая длина кодовых слов превышает предел в 16 777 216 цифр. Возьмите меньше символов или слова покороче.
too_many_nodes = Дерево превышает предел в 1 048 576 узлов.
noun_blocks = { $size ->
        [2] Пары
        [3] Тройки
       *[other] Блоки по { $size }
    }
too_many_blocks = { noun_blocks } при числе символов { $symbols } дают слишком много блоков: { $blocks } при пределе в 65 536.
blocks_too_heavy = { noun_blocks } перемножают веса, и при общем знаменателе веса превышают предел 2^96. Возьмите числа поменьше или покруглее.
block_names_too_long = { noun_blocks } таких длинных символов превышают предел в 16 МБ для имён. Возьмите символы покороче.
blocks_need_characters = Блоки составляются из знаков, а сообщение читается по словам или байтам.
blocks_of_characters = Взять блоки знаков
rules_larger_blocks = Блоки побольше
limit_too_small = Ограничение в { n_bits } слишком мало, когда символов { $symbols }. Наименьшее подходящее — { $least }.
limit_use = Взять { $least }
unusable_input = Этот ввод нельзя использовать: { $reason }.

## Lists and tables

place_entry = Запись { $number }
place_row = Строка { $number }
place_column = Столбец { $number }
entry = { $place }, «{ $typed }»
entry_empty_symbol = { entry }: символ пуст.
entry_separator_for_symbol = { entry }: не указан символ. Пробел, запятую, двоеточие и = берите в двойные кавычки.
entry_missing_symbol = { entry }: не указан символ.
entry_blank_symbol = { entry }: не указан символ. Пробел берите в двойные кавычки.
entry_repeated = { entry }: { $name } встречается дважды, впервые в записи { $first }.
entry_missing_weight = { entry }: не указан вес.
entry_missing_codeword = { entry }: не указано кодовое слово.
entry_missing_length = { entry }: не указана длина.
entry_not_a_number = { entry }: вес — это число вроде 45, 0.45, 45% или 9/20.
entry_negative = { entry }: вес не может быть отрицательным.
entry_zero_denominator = { entry }: знаменатель дроби не может быть равен 0.
entry_past_limit = { entry }: при общем знаменателе веса превышают предел 2^96. Возьмите числа поменьше или покруглее.
entry_mixed_separators = { entry }: разделители не такие, как в других числах. Используйте всюду один десятичный знак.
entry_not_digits = { entry }: при основании { $radix } в кодовом слове бывают только цифры от 0 до { $last }.
entry_codeword_too_long = { entry }: предел для кодового слова — 65 535 цифр.
entry_bad_length = { entry }: длина — целое число (0 для неиспользуемого символа), а предел для кодового слова — 65 535 цифр.
entry_unlike_the_others = { entry }: эта запись оформлена не так, как остальные.
bracket_unclosed = Скобка в позиции { $position }, { $rest }, не закрыта.
bracket_unopened = Скобка в позиции { $position }, { $rest }, ничего не закрывает.
bracket_too_deep = Скобка в позиции { $position } вложена в 16 других, а это предел.
lists_unequal = В списке «{ $first }» { n_items }, а в списке «{ $second }» — { $others }.
no_column_of_weights = В этой таблице указаны веса не всех символов.
no_column_of_codewords = В этой таблице нет столбца кодовых слов.
no_column_of_lengths = В этой таблице нет столбца длин.
lengths_all_zero = Все длины равны 0, поэтому ни один символ не используется.
list_with_example = { $problem } Подойдёт, например, такая запись: { $example }
quote_unclosed = Кавычка в позиции { $position }, { $rest }, не закрыта. Кавычка как символ записывается так: "\"".
number_ambiguous = { $place }: запись { $number } неоднозначна. Это целое число { $whole } или дробь { $decimal }.
question_commas = Запятые между цифрами разделяют числа или отделяют дробную часть?
question_symbols = Символами может быть любой из двух списков чисел. Какой именно?
question_column = Подходит несколько столбцов. Какой нужен?
question_read_as = Читать как { $reading }
read_as = Прочитано как { $form ->
       *[prose] список словами
        [reversed] список с числом перед символом
        [unnamed] список без имён
        [quoted] список с символами в кавычках
        [python] словарь Python
        [json] JSON
        [java] Map языка Java
        [javascript] объект JavaScript
        [pairs] список пар
        [records] список записей
        [parallel] параллельные списки
        [turns] символы и числа поочерёдно
        [table] таблица
        [markdown] таблица Markdown
        [latex] таблица LaTeX
        [steps] таблица шагов
        [alternate] коды знаков и кодовые слова через строку
    }: { n_symbols }.
two_sentences = { $first } { $second }
column_chooser = Столбец
column_usual = Взять первый столбец
text_looks_like_weights = Этот текст подсчитывается по буквам, но он похож на список весов: { n_symbols }.
weights_look_like_a_code = Эти веса похожи на кодовые слова.
warning = Предупреждение
warning_number_as_symbol = Число { $text } прочитано как символ, а не как значение.
warning_stray_mark = В символе { $text } есть непарная скобка или кавычка. Если так и задумано, заключите его в двойные кавычки.
warning_unused_numbers = Числа в «{ $text }» не использованы.
warning_total = «{ $text }» прочитано как элемент списка, но это может быть сумма.
warning_count = Первое число, { $text }, прочитано как элемент списка, но это может быть число элементов.
warning_not_one = Эти веса похожи на вероятности, но их сумма равна { $sum }, а не 1. Возможно, один пропущен или набран с ошибкой.
warning_leading_zeros = Вес { $text } начинается с нуля, как бывает у кодовых слов.
warning_character_codes = Каждый вес равен коду своего символа, поэтому это могут быть не веса.
warning_codes_and_counts = Каждое число прочитано как вес, но это могут быть чередующиеся коды символов и частоты.
warning_missing_symbol = В одной строке нет символа: возможно, это пробел.
warning_other = Возможно, этот список прочитан неверно.
names_pair = { $given } как { $symbol }
names_matched = Имена сопоставлены: { $pairs }.
names_in_order = У элементов нет имён, поэтому они отданы символам по порядку: { $symbols }.
input_table = Таблица ввода
input_table_open = Править как таблицу
input_table_add = Добавить строку
input_table_delete = Удалить строку { $row }
input_table_cell = { $heading }, строка { $row }
input_table_too_long = В таблице не больше { $most } строк, а в этом списке их { $rows }. Правьте его в поле ввода.
edited_list =
    .weights = Веса
    .code = Код
own_unused = { $count ->
        [1] У { $unused } длина 0, поэтому символ не используется.
       *[other] У { $unused } длина 0, поэтому они не используются.
    }
no_weights_in_it = Весов в нём нет.
skipped = Пропущено: { $parts }.
skipped_title = название «{ $text }»
skipped_header = заголовок «{ $text }»
skipped_repeated_header = повторный заголовок «{ $text }»
skipped_second_header = второй заголовок «{ $text }»
skipped_note = примечание «{ $text }»
skipped_total = итог «{ $text }»
skipped_words = «{ $text }»
skipped_code_fence = ограждение блока кода
skipped_empty_rows = { $rows } { $rows ->
        [one] пустая строка
        [many] пустых строк
       *[other] пустые строки
    }
skipped_other_columns = ещё { $columns } { $columns ->
        [one] столбец
        [many] столбцов
       *[other] столбца
    }
skipped_other_rows = ещё { $rows } { $rows ->
        [one] строка
        [many] строк
       *[other] строки
    }

## Typed trees and saved files

tree_unexpected = Позиция { $position } в дереве: ожидается { $expected }, а найдено «{ $found }».
tree_ends_early = Позиция { $position } в дереве: ожидается { $expected }, а текст закончился.
tree_part_radix = основание от 2 до 16
tree_part_node = ещё один узел: символ, * или $
tree_part_constructor = Node, Leaf, Bin, Tip или Nil
tree_part_weight = вес
tree_part_quoted_symbol = символ в кавычках, например 'a'
tree_part_closing = закрывающий знак { $mark }
tree_part_preorder_escape = одна из последовательностей { $escapes }
tree_part_haskell_escape = последовательность вроде \n или \26
tree_part_end = конец, так как дерево завершено
tree_too_deep = Позиция { $position } в дереве: вложенность превышает предел в 65 535 уровней.
tree_empty_symbol = Позиция { $position } в дереве: ожидается новый символ, а этот пуст.
tree_repeated = Позиция { $position } в дереве: ожидается новый символ, а { $name } стоит на двух листьях.
tree_without_symbols = Ни на одном листе дерева нет символа.
json_unreadable = Похоже на файл JSON из Huffscope, но прочитать его не удалось: { $reason }.
json_version = У файла JSON версия { $version }, а этот Huffscope читает версию 1. Возможно, нужен более новый выпуск.

## Digits that do not decode

digits_stray = Позиция { $position }: «{ $character }» — не цифра при основании { $radix }, где есть цифры от 0 до { $last }.
hex_stray = Байт { $byte }: «{ $character }» — не шестнадцатеричная цифра (от 0 до 9 или от A до F).
hex_half = У байта { $byte } только одна шестнадцатеричная цифра из двух.
digits_unused_leaf = Позиция { $last }: { $word }, начиная с позиции { $first }, ведёт к фиктивному или свободному листу без символа.
digits_end_in_codeword = Позиция { $last }: цифры кончаются внутри кодового слова. { $word }, начиная с позиции { $first }, не доходит до листа.
digits_no_reading = Позиция { $position }: ни одно прочтение не идёт дальше, так как здесь не подходит ни одно кодовое слово.
bits_end_in_path = Позиция { $last }: биты кончаются внутри пути, начатого в позиции { $first }.
bits_end_in_fixed_code = Позиция { $last }: биты кончаются внутри фиксированного кода, начатого в позиции { $first }.
bits_already_seen = Позиции с { $first } по { $last }: фиксированный код объявляет «{ $name }» новым, но этот символ уже встречался.
bits_of_one_letter = Позиция 1: при алфавите из одной буквы биты не передаются, так что читать нечего.

## Nodes, as a screen reader has them: what the node is, and then facts about it, with commas between

blank_unused = свободен
blank_dummy = фикт.
blank_nyt = NYT
node_symbol = Символ { $name }
node_blank = Лист, { $name }
node_folded = Свёрнутое поддерево
node_root = Корень
node_internal = Узел
node_gap = Не показано ещё { $trees }
node_weight = вес { $weight }
node_codeword = кодовое слово { $codeword }
node_path = путь { $path }
node_number = номер { $number }
node_with_action = { $facts }. { $action }

## What stands under the numbers beside the stage

statistic_so_far = { $radix ->
        [2] бит
       *[other] цифр
    } на этом шаге
statistic_in_all = { $radix ->
        [2] бит
       *[other] цифр
    } всего
statistic_average_so_far = { cost_unit } на символ на этом шаге
statistic_efficiency = эффективность
statistic_redundancy = избыточность, { cost_unit }
statistic_variance = дисперсия длин
statistic_saved_on_bytes = короче 8-битного ASCII
statistic_saved_on_fixed = короче равномерного кода
working_of_cost = Всего, { cost_unit }: каждый вес w на свою длину l
working_of_average = Средняя длина, { cost_unit } на символ
working_of_entropy = Энтропия, { cost_unit } на символ
working_of_efficiency = Эффективность: энтропия, делённая на среднюю длину
working_of_redundancy = Избыточность, { cost_unit } на символ
working_of_variance = Дисперсия длин
working_of_kraft = Сумма Крафта: у префиксного кода она не больше 1
working_of_fixed = Равномерный код, { cost_unit }
working_of_saving_on_bytes = Выигрыш по сравнению с 8 битами на знак
working_of_saving_on_fixed = Выигрыш по сравнению с равномерным кодом
working_copy_text = Копировать как текст
working_copy_latex = Копировать как LaTeX
working_text = Выкладки
working_latex = Выкладки в LaTeX
statistic_fixed = { cost_unit } в коде равной длины
statistic_more = Другие показатели
statistic_entropy_bound = граница по энтропии, { cost_unit }
statistic_average = { cost_unit } на символ
statistic_entropy = энтропия, { cost_unit }
statistic_average_block = { cost_unit } на блок
statistic_per_original = { cost_unit } на исходный символ
statistic_entropy_per_original = энтропия на исходный символ
baseline_characters = { $bits }-битными знаками
baseline_fixed = равномерным кодом
statistic_saved = экономия в сравнении с { $baseline }, { cost_unit }
statistic_saved_per_symbol = экономия на символ в сравнении с { $baseline }, { cost_unit }
statistic_ratio = коэффициент сжатия в сравнении с { $baseline }
working_of_saved = Размер при кодировании { $baseline } минус размер в этом коде
working_of_ratio = Размер при кодировании { $baseline }, делённый на размер в этом коде. В некоторых книгах берут обратную величину
statistic_path_length = взвешенная длина путей
working_of_path_length = Взвешенная длина путей: вес w каждого листа, умноженный на его глубину l
statistic_leaves = листьев
working_of_leaves = По листу на символ. Фиктивные символы и пустые ветви не считаются
statistic_internal = внутренних узлов
working_of_internal = Узлы с потомками; всего узлов — { $nodes }
statistic_height = высота, в рёбрах
working_of_height = Высота равна наибольшей длине. Если считать уровни, получится на один больше
statistic_moves = перемещений при оптимальном слиянии списков
working_of_moves = Слияние упорядоченных списков таких размеров по два: каждое слияние перемещает все свои элементы
statistic_comparisons_merging = сравнений при нём в худшем случае
working_of_comparisons = В худшем случае каждое слияние делает на одно сравнение меньше, чем перемещений
statistic_expected = ожидаемый размер { $symbols } символов, { cost_unit }
working_of_expected = Ожидаемый размер N символов ({ cost_unit }): N, умноженное на среднюю длину L
statistic_message_length = Символов в этом сообщении

## Charts, and the headings that many tables have

chart_value = { $name } { $value }
chart_entropy = энтропия { $entropy }
chart_averages = Средняя длина: { $values }; энтропия { $entropy }
column_symbol = Символ
column_weight = Вес
column_codeword = Код
column_length = Длина
column_step = Шаг
column_running_total = Накопленная сумма
column_fixed_code = Фикс. код

## Building any static code

opening_counted = Считаем текст: в нём <b>{ n_symbols }</b>, различных — <b>{ $distinct }</b>, и частота каждого служит весом.
opening_weighed = Начинаем с весов: <b>{ n_symbols }</b> с общим весом <b>{ $total }</b>.
opening_sorted = Сортируем символы по убыванию веса: от { $first } до { $last }.
summary = Стоимость кода — { n_cost }, или <b>{ $average }</b> { cost_unit } на символ; у равномерного кода — { $fixed }.
summary_of_blocks = Стоимость кода — { n_cost }, или <b>{ $average }</b> { cost_unit } на блок; у равномерного кода — { $fixed }.
summary_by_hand = С вашим выбором и перестановками стоимость по-прежнему { n_cost }: они меняют кодовые слова, но не стоимость.
summary_average = Средняя длина — <b>{ $average }</b> { cost_unit } на символ; у равномерного кода — { $fixed }.
summary_average_of_blocks = Средняя длина — <b>{ $average }</b> { cost_unit } на блок; у равномерного кода — { $fixed }.
summary_average_by_hand = С вашим выбором и перестановками средняя длина по-прежнему <b>{ $average }</b> { cost_unit }: меняются только кодовые слова.
its_cost = Стоимость — { $cost }.
its_average = Средняя длина — { $average }.
columns_too_many = В столбцах помещается до { $most } символов, поэтому показано дерево.
summary_lone = { $symbol } — единственный символ, но кодовое слово ему всё же нужно, <b>{ $codeword }</b>: иначе не узнать длину сообщения.
summary_unweighted = В коде <b>{ $codewords } { $codewords ->
        [one] кодовое слово
        [many] кодовых слов
       *[other] кодовых слова
    }</b>. Задайте текст или веса, и у него появится стоимость.
flip_offer = Поменять потомков местами
flip_hint = Щёлкните круглый узел, чтобы поменять потомков местами.

## Canonical codewords

canonical_procedure =
    оставить только длины
    сортировать по длине и символу
    первое слово — одни нули
    каждое следующее на 1 больше,
      с нулями до своей длины
canonical_lengths = Оставляем только длины и упорядочиваем символы по длине, а затем по коду знака: { $lengths }.
canonical_first = { $symbol } идёт первым, с длиной { $length }, и получает одни нули: <b>{ $codeword }</b>.
canonical_same_length = У { $symbol } та же длина: прибавляем 1 к <b>{ $previous }</b> и получаем <b>{ $codeword }</b>.
canonical_longer = У { $symbol } длина больше: прибавляем 1 к <b>{ $previous }</b>, дописываем { $zeros } { $zeros ->
        [one] нуль
        [many] нулей
       *[other] нуля
    } и получаем <b>{ $codeword }</b>.
canonical_question = Каково каноническое кодовое слово для { $symbol }?

## Huffman's algorithm

huffman_procedure =
    подсчитать каждый символ
    поставить листья в очередь
    пока в очереди 2+ дерева:
      взять два самых лёгких
      объединить их новым узлом
      вернуть узел в очередь
    прочитать коды от корня
huffman_procedure_any_radix =
    подсчитать каждый символ
    в очередь: листья и фиктивные
    пока в очереди 2+ дерева:
      взять r самых лёгких
      объединить их новым узлом
      вернуть узел в очередь
    прочитать коды от корня
huffman_queue = Ставим листья в очередь по возрастанию веса: от { $first } до { $last }.
huffman_queue_lone = В очереди только { $tree }.
huffman_dummies = Каждое слияние уменьшает число деревьев на { $fewer }, значит, (листья − 1) делится на { $fewer }: <b>{ $dummies ->
        [0] фиктивные листья не нужны
        [one] добавляем { $dummies } фиктивный лист
        [many] добавляем { $dummies } фиктивных листьев
       *[other] добавляем { $dummies } фиктивных листа
    }</b>, так как { $symbols } + { $dummies } − 1 = { $joins } × { $fewer }.
huffman_dummies_lone = Одному символу слияния не нужны, а значит, и фиктивные листья тоже.
huffman_take = Берём { $count ->
        [2] два
       *[other] { $count }
    } самых лёгких: { $trees }.
huffman_book_rule = правило книги ({ $book })
huffman_own_rule = ваше правило
huffman_tie_of_symbols = Веса { $winner } и { $loser } равны: { $rule } берёт { $ties ->
       *[first] первый
        [last] последний
    } в списке.
huffman_tie_of_trees = Веса { $winner } и { $loser } равны: { $rule } ставит новое дерево { $merged ->
       *[after] после равных
        [before] перед равными
    }.
huffman_tie_by_hand = Веса { $winner } и { $loser } равны: вы выбрали сами.
huffman_tie_by_heap = Веса { $winner } и { $loser } равны: решила форма кучи.
heap_array = Массив кучи
heap_filled = { $heap ->
       *[java] Добавляем листья в кучу по одному, в порядке списка
        [heapify] Превращаем список листьев в кучу
    }: наверху оказывается { $top }.
heap_placed = { $tree } добавляется в конец кучи, поднимается выше более тяжёлых родителей и встаёт на индекс { $index }.
huffman_tie_hint = Веса равны: щёлкните второе из равных деревьев, чтобы взять его первым.
huffman_pick_offer = Взять первым
huffman_join = Объединяем { $trees }: всё в них удлиняется на один { noun_digit }, и стоимость растёт на <b>{ $weight }</b>.
huffman_join_shares = Объединяем { $trees }: всё в них удлиняется на один { noun_digit }, и средняя длина растёт на <b>{ $weight }</b>.
reduction_source = Источник
reduction_entry = { $name }, вес { $weight }, столбец { $column }
reduction_sorted = Выписываем веса в столбец по убыванию.
reduction_placed = Переносим остальные веса в следующий столбец. Сумма, <b>{ $weight }</b>, встаёт в строку { $row }, сохраняя порядок.
reduction_read = Идём от последнего столбца назад к { $symbol }, по цифре на скобку: кодовое слово — <b>{ $codeword }</b>.
reduction_flip_hint = Щёлкните сумму, чтобы поменять местами цифры её скобки.
rounds_entry = Символ { $name }, вес { $weight }
huffman_place_behind_equal = { $tree } встаёт в очередь за { $other }: { $rule } ставит новое дерево после равных.
huffman_place_before_equal = { $tree } встаёт в очередь перед { $other }: { $rule } ставит новое дерево перед равными.
huffman_place_between = { $tree } встаёт в очередь между { $before } и { $after }.
huffman_place_last = { $tree } встаёт в конец очереди, за { $before }.
huffman_place_first = { $tree } встаёт в начало очереди: оно по-прежнему самое лёгкое.
huffman_read = Читаем путь от корня до { $symbol }: кодовое слово — <b>{ $codeword }</b>.
huffman_running_total = Накопленная сумма: { $totals }
huffman_question_dummies = Сколько нужно фиктивных листьев?
huffman_question_pick = Какие деревья объединяются следующими?
huffman_question_place = На какое место в очереди встанет новое дерево?
column_join = Слияние
column_trees = Деревья

## Shannon–Fano

fano_procedure =
    подсчитать каждый символ
    отсортировать по убыванию
    для каждой группы из 2+:
      взвесить все разбиения
    {"  "}{ $cut ->
       *[closest] делить как можно ровнее
        [half] делить, набрав половину
    }
    {"  "}{ $first ->
       *[0] первой части 0, второй 1
        [1] первой части 1, второй 0
    }
fano_procedure_in_parts =
    подсчитать каждый символ
    отсортировать по убыванию
    для каждой группы из 2+:
      взвесить все разбиения
      делить на { $parts } как можно ровнее
      дать каждой части цифру
fano_weigh = Пробуем каждое разбиение { $tree }: у каждой границы указана сумма весов до неё, а затем сумма после.
fano_sum_before = до: { $sum }
fano_sum_after = после: { $sum }
fano_sums_hint = У каждой границы: сумма до неё, затем сумма после.
fano_closest = Ровнее всего делить после { $symbol }: <b>{ $first }</b> против <b>{ $second }</b>.
fano_closest_tied = { fano_closest } { $cut ->
       *[closest] Следующее разбиение не хуже, но правило берёт первое.
        [closest-late] Предыдущее разбиение не хуже, но правило берёт последнее.
    }
fano_closest_by_hand = { fano_closest } Есть равноценное разбиение, и вы выбрали сами.
fano_half = Первая часть набирает половину на { $symbol }: <b>{ $first }</b> против <b>{ $second }</b>.
fano_half_last = Один символ должен остаться, поэтому делим после { $symbol }: <b>{ $first }</b> против <b>{ $second }</b>.
fano_evenest = Самые ровные части весят { $sums }: ни у какого разбиения сумма квадратов не меньше.
fano_one_each = Здесь всего { n_symbols }, поэтому каждый образует часть.
fano_tie_hint = Есть выбор: щёлкните символ с пунктиром, чтобы делить после него.
fano_cut_offer = Делить после него
fano_cut = Делим здесь: { $parts }.
fano_gets = { $tree } получает <b>{ $digit }</b>
fano_idle_radix = Основание { $radix } не влияет на код Шеннона–Фано: здесь он делит на { $parts } части.
fano_use_parts = Делить на { $parts } части
too_large_for_parts = Для деления на 3 или 4 части нужно не больше 4096 символов, а сумма весов при общем знаменателе должна быть меньше 2^64.
fano_question = Где пройдёт разбиение?
column_cut = Разбиение
column_gets = Получает { $digit }

## Shannon's code

shannon_procedure =
    подсчитать каждый символ
    отсортировать по убыванию
    для каждого с вероятностью p:
      длина = ⌈log₂ 1/p⌉
      F = сумма вероятностей до него
      взять столько же бит из F
shannon_length = У { $symbol } вероятность p = <b>{ $probability }</b>, а log₂ 1/p равен { $ideal }; округляем вверх: <b>{ n_bits }</b>.
shannon_longer_length = У { $symbol } вероятность p = <b>{ $probability }</b>, а log₂ 1/p равен { $ideal }; добавляем 1, чтобы слов хватило всем: <b>{ n_bits }</b>.
shannon_weightless_length = У { $symbol } вероятность 0, и формула длины не даёт, поэтому он получает <b>{ n_bits }</b> в свободной ветви.
shannon_codeword = Сумма вероятностей до { $symbol } равна <b>{ $before }</b>, в двоичной записи 0,{ $expansion }…, поэтому { $symbol } получает <b>{ $codeword }</b>.
shannon_weightless_codeword = { $symbol } получает свободное кодовое слово <b>{ $codeword }</b>.
shannon_question = Какие биты получит { $symbol }?

## Shannon–Fano–Elias

elias_procedure =
    подсчитать каждый символ
    разделить отрезок от 0 до 1
    для каждого с вероятностью p:
      найти середину интервала
      длина = ⌈log₂ 1/p⌉ + 1
      взять столько её бит
elias_lay_out = Делим отрезок от 0 до 1: каждый символ по порядку получает интервал шириной в свою вероятность.
elias_interval = Интервал { $symbol } — от { $start } до { $end }, его середина — <b>{ $midpoint }</b>.
elias_length = У { $symbol } p = <b>{ $probability }</b>, а log₂ 1/p равен { $ideal }; округляем вверх и прибавляем 1: <b>{ n_bits }</b>.
elias_codeword = Середина { $midpoint } в двоичной записи — 0,{ $expansion }…, и { $symbol } получает из неё { n_bits }: <b>{ $codeword }</b>.
elias_question = Сколько бит получит { $symbol }?
elias_line = Отрезок от 0 до 1 с интервалом для каждого символа
elias_point = середина для { $name }: { $midpoint }
elias_weightless = У «{ $name }» вес 0, поэтому нет ни интервала, ни слова кода Шеннона–Фано–Элайеса. Задайте вес или уберите символ.

## The fixed-length code

fixed_procedure =
    подсчитать каждый символ
    найти наименьшую длину
    пронумеровать символы с 0
fixed_leaves = При длине <b>{ n_digits }</b> листьев { $leaves }: хватает на { n_symbols }, и свободных остаётся { $unused }.
fixed_number = У { $symbol } номер { $number }, поэтому его код — <b>{ $codeword }</b>.
fixed_summary_average = Каждый символ занимает <b>{ n_digits }</b>, как бы часто он ни встречался; такова и средняя длина.
fixed_summary = Каждый символ занимает { n_digits }, как бы часто он ни встречался, поэтому стоимость кода — { n_cost }.
fixed_question = Сколько цифр нужно каждому символу?

## Package-merge

limited_procedure =
    подсчитать каждый символ
    выписать их на нижний уровень
    для каждого уровня выше:
      разбить нижний на пары
      слить пары с символами
    взять первые 2n − 2 на уровне 1
      и всё, что в них входит
    длина = сколько раз выбран
limited_deepest = Ограничение — <b>{ n_bits }</b>, поэтому выписываем символы на уровень { $level } по возрастанию веса.
limited_deepest_loose = Разрешено <b>{ n_bits }</b>, а коду Хаффмана хватает { $level }, поэтому выписываем символы на уровень { $level } по возрастанию веса.
limited_package = Объединяем элементы уровня { $level } попарно в <b>{ $packages } { $packages ->
        [one] пакет
        [many] пакетов
       *[other] пакета
    }</b>, { $left_over ->
        [0] начиная с { $sum }.
       *[other] начиная с { $sum }; лишний отбрасываем.
    }
limited_merge = Вставляем между ними символы по весу: на уровне { $level } <b>{ n_items }</b>.
limited_gain = { $count ->
        [0] символов среди них нет
       *[other] это ещё один бит для { $chosen }
    }
limited_choose_first = При n = { $symbols } выбираем <b>{ n_items }</b> с начала уровня 1: { limited_gain }.
limited_choose = Выбранные пакеты содержат <b>{ n_items }</b> с начала уровня { $level }: { limited_gain }.
limited_summary_average = При ограничении в { n_bits } лучшая средняя длина — <b>{ $average }</b> бит; у кода Хаффмана — { $unlimited }.
limited_summary = При ограничении в { n_bits } лучший код стоит { n_cost_in_bits }: <b>на { $price } больше</b>, чем код Хаффмана ({ $unlimited }).
limited_summary_free = При ограничении в { n_bits } лучший код стоит { n_cost_in_bits }: не больше, чем код Хаффмана ({ $unlimited }).
limited_question = Какие элементы будут выбраны?
limited_level = Уровень { $level }
limited_symbol_item = Уровень { $level }, символ { $name }, вес { $weight }
limited_package_item = Уровень { $level }, пакет, вес { $weight }
limited_more_items = Другие элементы
column_chosen = Выбрано
statistic_price = бит сверх кода Хаффмана

## Your own code

own_codewords_procedure =
    для каждого кодового слова:
      пройти по цифрам от корня
      поставить там его символ
own_lengths_procedure =
    сортировать по длине и символу
    первое слово — одни нули
    каждое следующее на 1 больше
own_follow = Идём от корня по <b>{ $codeword }</b>: там и стоит { $symbol }.
own_note_prefix = ✕ префикс
own_note_twin = ✕ и { $name }
own_impossible = Префиксного кода с такими длинами нет: сумма Крафта равна <b>{ $sum }</b>, и для { $left_out } в дереве не остаётся листа.
own_impossible_alert = Префиксного кода с такими длинами нет: сумма Крафта больше 1. Увеличьте некоторые из них.
own_weight_without_codeword = У «{ $name }» есть вес, но нет кодового слова.
own_clear_weights = Очистить веса
prefer =
    .low = Наименьшее значение
    .high = Наибольшее значение
rules_prefer = Из слов равной длины
rules_spare = Оставить свободную ветвь для других символов
complete_procedure =
    нарисовать данные слова
    найти свободные ветви
    выбрать длины с наименьшей стоимостью
    для каждого символа по убыванию веса:
      взять свободное слово его длины
complete_free = По условию Фано новое слово не может начинаться с данного или быть его началом. Свободны ветви: { $branches }.
complete_all_free = Ни одно слово не дано, поэтому свободно всё дерево.
complete_take = { $symbol } занимает свободную ветвь <b>{ $codeword }</b>.
complete_first = { $symbol } получает <b>{ $codeword }</b>: так остальным хватит места при наименьшей стоимости.
complete_split = Делим ветвь <b>{ $branch }</b>, чтобы осталось место для остальных: { $symbol } получает слово <b>{ $codeword }</b>.
complete_split_for_spare = Делим ветвь <b>{ $branch }</b>, чтобы часть её осталась свободной: { $symbol } получает слово <b>{ $codeword }</b>.
complete_entry = { $symbol } = { $codeword }
complete_answer = { $count ->
        [1] Новое слово: { $codewords }, его длина — <b>{ $length }</b>.
       *[other] Новые слова: { $codewords }, их суммарная длина — <b>{ $length }</b>.
    } Сумма длин всех слов — <b>{ $total }</b>.
complete_cost = Сообщение занимает { n_cost }.
complete_average = Средняя длина — <b>{ $average }</b> { cost_unit }.
complete_clash = Достроить код нельзя: уже среди данных слов { $clash }.
complete_full = Достроить код нельзя: данные слова не оставляют свободных ветвей, их сумма Крафта уже равна <b>1</b>.
complete_too_many = Недостающих слов: { $count }, а предел — { $most }.
complete_unlisted = В коде перечислены не все символы из условия. Не хватает: { $symbols }.
complete_offer = Достроить код
huffman_shape_title = Веса, дающие этот код
huffman_shape_rule = Возьмите веса, пропорциональные { $radix } в степени минус длина слова.
huffman_shape_build = Построить по этим весам
huffman_shape_yes = Он <b>может быть кодом Хаффмана</b> при весах { $weights }.
huffman_shape_yes_by_rule = Он <b>может быть кодом Хаффмана</b>. { huffman_shape_rule }
huffman_shape_no = Он <b>не может быть кодом Хаффмана</b>: { $reason }.
huffman_shape_root = корень
huffman_shape_node = узел { $path }
huffman_shape_only_child = { $node } имеет лишь одного потомка
huffman_shape_above_bottom = { $node } имеет пустую ветвь, а фиктивные символы бывают только на нижнем уровне
huffman_shape_twice = { $node } и { $other } имеют пустые ветви, а все фиктивные символы входят в одно слияние
clash_prefix = <b>{ $prefix }</b> ({ $first }) — начало слова <b>{ $codeword }</b> ({ $second })
clash_same = у { $second } и { $first } одно и то же кодовое слово, <b>{ $codeword }</b>
own_summary_clash = Код не префиксный, условие Фано нарушено: { $clash }.
verdict_prefix_free = <b>Префиксный код</b>: выполнено условие Фано — ни одно слово не начинает другое, и символ известен, как только прочитан его последний { noun_digit }.
verdict_decodable = <b>Однозначно декодируемый, но не префиксный</b>: { $clash }, однако ни одна строка не читается двумя способами.
verdict_ambiguous = <b>Неоднозначный</b>: <b>{ $digits }</b> читается и как { $one }, и как { $other }. Более коротких строк с двумя прочтениями нет.
verdict_impossible = <b>Неоднозначный</b> при любых цифрах: сумма Крафта равна <b>{ $sum }</b>, что больше 1, поэтому префиксного кода с такими длинами нет.
kraft_title = Сумма Крафта
kraft_chart = Доля каждого кодового слова в единичном отрезке, всего { $sum }
kraft_rest = остальные
kraft_less = Сумма равна <b>{ $sum }</b>, что меньше 1: часть дерева не используется.
kraft_equal = Сумма равна <b>{ $sum }</b>: кодовые слова занимают весь отрезок.
kraft_greater = Сумма равна <b>{ $sum }</b>, что больше 1: однозначно декодируемого кода с такими длинами нет.
suffixes_title = Тест Сардинаса–Паттерсона
suffixes = Остаточные суффиксы
suffixes_rule = Остаточный суффикс остаётся, когда кодовое слово начинает другое слово или прежний суффикс, либо наоборот. Если он сам кодовое слово, код неоднозначен.
suffixes_rule_cut = { suffixes_rule } Показаны только первые.
suffixes_none = нет
suffix_is_codeword = <b>{ $suffix }</b> (кодовое слово)
column_round = Этап
column_new_suffixes = Новые суффиксы
distance_title = Отличие от оптимального
distance_average = Средняя длина — <b>{ $average }</b> { cost_unit }, а у оптимального префиксного кода — { $optimal }.
distance_none = Стоимость — { n_cost }, как у оптимального префиксного кода.
distance_above = Стоимость — { n_cost }, на <b>{ $extra }</b> больше оптимальной ({ $optimal }).
distance_below = Стоимость — { n_cost }. Ни один декодируемый код не стоит меньше { $optimal }.
distance_offer = Показать оптимальный код
advice_splice = { $tree } на глубине { $depth } — единственный потомок: поднимите его на место родителя и сэкономите <b>{ $saving }</b>.
advice_move = Перенесите { $tree } с глубины { $depth } на свободный лист на глубине { $other_depth } и сэкономите <b>{ $saving }</b>.
advice_exchange = Поменяйте местами { $tree } на глубине { $depth } и { $other } на глубине { $other_depth } и сэкономите <b>{ $saving }</b>.
advice_regroup = Сначала сделайте братьями самые лёгкие узлы каждого уровня: это ничего не стоит. { $change }
advice_lengths = Дайте символам длины кода Хаффмана.

## Encoding

encode_procedure =
    для каждого символа сообщения:
      найти его лист
      пройти путь от корня
      записать цифры пути
encode_opening = Кодируем сообщение по одному символу; всего в нём <b>{ n_symbols }</b>.
encode_find = Следующий символ — { $symbol }: находим его лист.
encode_follow = Путь от корня до { $symbol } даёт <b>{ $codeword }</b>.
encode_write = Записываем <b>{ $codeword }</b>; всего уже { n_digits }.
encode_summary = Сообщение занимает { n_cost }, а в равномерном коде — { $fixed }.
encode_question = Какими цифрами кодируется { $symbol }?
encode_tape = Сообщение и результат
encode_needs_message = Введите сообщение из этих символов, и здесь оно будет закодировано.
place_in_message = Символ { $number } из { $symbols }
statistic_written = записано, { cost_unit }
statistic_7_bit_ascii = бит в 7-битном ASCII
statistic_8_bit_ascii = бит в 8-битном ASCII
statistic_8_bit_bytes = бит в байтах

## Decoding

decode_procedure =
    начать с корня
    для каждой цифры:
      спуститься по её ребру
      в листе: записать символ
        и вернуться в корень
decode_opening = Начинаем с корня; пока ничего не декодировано.
decode_edge = Читаем <b>{ $digit }</b> и спускаемся по этому ребру: это ещё не лист, читаем дальше.
decode_leaf = Читаем <b>{ $digit }</b> и приходим в лист: записываем { $symbol } и возвращаемся в корень.
decode_blank = Читаем <b>{ $digit }</b> и приходим в лист без символа: ни одно кодовое слово так не начинается.
decode_summary = Строка длиной { n_digits } декодируется в <b>{ n_symbols }</b>.
decode_stopped = Декодирование остановлено, получив <b>{ n_symbols }</b>: остальное прочитать нельзя.
decode_nothing = Введите { noun_digits } в поле «Биты», чтобы декодировать их.
decode_recovers = Ошибка портит <b>{ n_symbols }</b>, а синхронизацию восстанавливает { noun_digit } <b>{ $position }</b>: там кончается и переданное слово.
decode_never_recovers = Ошибка портит <b>{ n_symbols }</b>, и синхронизация уже не восстанавливается.
decode_question = Какой символ следующий?
decode_tape = Цифры: щёлкните любую, чтобы изменить её
decode_manner = Способ декодирования
decode_by_tree = По дереву
decode_by_table = По таблице
decode_only_the_start = В поле «Биты» только начало сообщения, символов: { $symbols }.
lookup_procedure =
    пока не кончатся цифры:
      посмотреть следующие L цифр
      найти эту строку таблицы
      записать символ, сдвинуться
lookup_peek = Смотрим вперёд на { n_digits }: <b>{ $row }</b>.
lookup_peek_padded = Смотрим вперёд на { n_digits }, дополнив конец нулями: <b>{ $row }</b>.
lookup_row = В строке <b>{ $row }</b> таблицы стоит { $symbol } длиной <b>{ n_digits }</b>.
lookup_write = Записываем { $symbol } и сдвигаемся только на <b>{ n_digits }</b>.
lookup_table = Таблица декодирования
lookup_title = Таблица: L = { $longest }, строк: { $rows }
column_next_digits = Следующие цифры
readings = Прочтения
readings_total = { $exactly } { $count ->
        [one] прочтение
        [many] прочтений
       *[other] прочтения
    }
readings_countless = более 10^19 прочтений
readings_first = Первые из них; всего { $total }
readings_caption = У строки длиной { $digits } есть <b>{ $total }</b>, и под номером { $number } идёт { $reading }.
readings_nothing = Введите цифры в поле «Биты», чтобы увидеть их прочтения.
readings_tape = Это прочтение
column_number = Номер
column_reading = Прочтение

## Bytes and padding

packed_title = Байты
packing_chooser = Упаковать в байты
packing_none = нет
packed_tape_msb = Байты, заполняемые слева; дополнение дано пунктиром
packed_tape_lsb = Байты, заполняемые справа; дополнение дано пунктиром
packed_summary = Сообщение в { n_bits } занимает { n_bytes }, { $padding ->
        [0] без дополнения
       *[other] с дополнением в { $padding } { $padding ->
            [one] бит
            [many] бит
           *[other] бита
        }
    }: <b>{ $hex }</b>.
packed_only_the_start = Здесь упаковано только начало: { n_symbols }. Все байты есть в экспорте.
packed_decode = Декодировать эти байты
padding_absent = Биты как раз заполняют последний байт, так что дополнения нет и ошибиться не на чем.
padding_harmless = Последний байт кончается дополнением в { n_bits }, и на этот раз целого символа из него не выходит.
padding_misread = Последний байт кончается дополнением в { n_bits }. Декодер об этом не знает и читает <b>{ $count } { $count ->
        [one] ложный символ
        [many] ложных символов
       *[other] ложных символа
    }</b>: { $symbols }.
padding_unknown = Байты декодируются в <b>{ n_symbols }</b>. Последние могут быть ложными, если последний байт кончается дополнением.
padding_cure = Чтобы не читать дополнение, добавьте ещё один символ с весом 1, который отмечает конец сообщения.
padding_add_end = Добавить символ конца
decode_ended = Декодирование останавливается на { $end }, получив <b>{ n_symbols }</b>{ $digits ->
        [0] .
       *[other] , и оставляет без внимания { n_digits }.
    }

## Inside a compressed file

inside_deflate = { $blocks } { $blocks ->
        [one] блок DEFLATE распаковывается
        [many] блоков DEFLATE распаковываются
       *[other] блока DEFLATE распаковываются
    } в { n_bytes }.
inside_jpeg = В этом файле JPEG { $tables } { $tables ->
        [one] таблица
        [many] таблиц
       *[other] таблицы
    } Хаффмана.
inside_nothing = Не удалось прочитать ни одного блока.
inside_stored_entry = Этот элемент хранится без сжатия, поэтому кода у него нет.
inside_progressive = Файл прогрессивный, поэтому они показаны без частот.
inside_other_process = Файл не базового формата, поэтому они показаны без частот.
inside_standard_tables = Он использует стандартные таблицы, как кадры Motion JPEG.
inside_no_end_marker = В нём нет маркера конца.
inside_padding = Лишние байты между сегментами пропущены.
inside_no_such_table = Таблицы { $table } нет: таблицы этого файла нумеруются от 0 до { $last }.
inside_on_offer = В этом файле есть собственные коды Хаффмана.
inside_look = Заглянуть внутрь
inside_code_name = Код из файла
inside_use_as_bytes = Взять как байты
inside_edit = Изменить этот код
table_chooser = Таблица
entry_chooser = Элемент
role_literals = код литералов и длин
role_distances = код расстояний
role_code_lengths = код длин кодов
role_stored = несжатые байты
role_dc = таблица DC { $id }
role_ac = таблица AC { $id }
table_of_block = Блок { $number }: { $role }
table_of_fixed_block = Блок { $number } (фикс.): { $role }
table_of_jpeg = { $number }: { $role }
stop = Чтение остановлено на байте со смещением { $offset }: { $cause }.
stop_truncated = файл обрезан и кончается слишком рано
stop_bad_header = повреждён заголовок
stop_bad_block_type = файл повреждён, так как блоков типа 3 не бывает
stop_bad_stored_length = повреждён размер несжатого блока
stop_bad_table = таблица повреждена и не задаёт пригодного префиксного кода
stop_missing_table = скан использует таблицу Хаффмана, которой нет в файле
stop_bad_codeword = данные повреждены, так как такое кодовое слово здесь стоять не может
stop_bad_distance = данные повреждены, так как копия ссылается дальше их начала
stop_bad_checksum = файл повреждён, так как контрольная сумма не сходится
stop_encrypted = этот элемент зашифрован
stop_arithmetic = файл использует арифметическое кодирование, где нет таблиц Хаффмана
stop_other_method = данные сжаты не методом DEFLATE
stop_too_much_output = распакованный файл превышает предел в { $megabytes } МБ
stop_too_many_blocks = блоков или таблиц в файле больше предела ({ $most })
budget_title = На что уходят биты файла
budget_chart = Части файла одна за другой, как в таблице ниже
column_use = Назначение
column_share = Доля
use_headers = заголовки
use_tables = таблицы
use_literals = литералы
use_lengths = длины
use_distances = расстояния
use_dc = слова DC
use_ac = слова AC
use_extra_bits = доп. биты
use_other_entries = другие элементы
use_unread = не декодировано
found_limit = при ограничении в { n_bits }
found_limit_jpeg = при ограничении в { n_bits } и без слова из одних единиц
found_best = Файл тратит на слова этого кода { n_cost_in_bits }. Лучшего кода для этих частот { $limit } нет.
found_worse = Файл тратит на слова этого кода { n_cost_in_bits }: <b>на { $extra } больше</b>, чем лучший код для этих частот { $limit } ({ $least }).
found_unused = Файл не использует ни одного слова этого кода (их { $codewords }), поэтому они ничего не стоят.
found_uncounted = Кодовых слов в таблице: <b>{ $codewords }</b>. Без частот стоимость не сравнить.
deflate_procedure =
    прочитать заголовок блока
    прочитать длины символов
    отсчитать кодовые слова
    декодировать литералы и копии
jpeg_procedure =
    прочитать число слов по длинам
    прочитать символы по порядку
    отсчитать кодовые слова
phases = Часть блока
phase_header = Заголовок
phase_lengths = Длины
phase_codewords = Слова
phase_data = Данные
field_tape = Байты блока, каждый читается справа налево
field_is_last = DEFLATE читает каждый байт с младшего бита, справа. Первый бит, <b>{ $digits }</b>, говорит, что { $digits ->
       *[1] этот блок последний.
        [0] за этим блоком идёт другой.
    }
field_kind = Число идёт с младшего бита, поэтому <b>{ $digits }</b> — это { $number }: { $number ->
        [0] байты блока хранятся без сжатия.
        [1] блок использует фиксированные коды, длины которых знает любой декодер.
       *[2] блок несёт собственные коды.
    }
field_padding = Пропускаем { n_bits }, до конца байта.
field_stored_size = Два байта задают размер, <b>{ n_bytes }</b>, а ещё два повторяют его с инверсией всех бит.
field_listed = <b>{ $digits }</b>, с младшего бита, — это { $number }, поэтому { $role } задан длинами в количестве { $least } + { $number } = <b>{ $lengths }</b>.
gets_length = { $bits ->
        [0] длину 0 (слова нет)
       *[other] { n_bits }
    }
field_code_length = Длины записаны своим маленьким кодом. <b>{ $digits }</b>, с младшего бита, даёт его символу { $symbol } <b>{ gets_length }</b>.
field_one_length = Кодовое слово идёт от корня: <b>{ $digits }</b> ведёт к { $symbol }, и { $first } получает <b>{ gets_length }</b>.
field_many_lengths = <b>{ $codeword }</b> ведёт к { $symbol }, а дополнительные биты { $extra } дают { $count }: от { $first } до { $last } каждый получает <b>{ gets_length }</b>.
field_stored_byte = Берём следующий байт как есть: { $symbol }.
field_literal = <b>{ $digits }</b> ведёт от корня к литералу { $symbol }: записываем его.
field_length = <b>{ $codeword }</b> ведёт к { $symbol }{ $extra_bits ->
        [0] , и начинается копия.
       *[other] , а дополнительные биты { $extra }, с младшего, дают <b>{ $length }</b>: начинается копия.
    }
field_distance = В коде расстояний <b>{ $codeword }</b> — это { $symbol }{ $extra_bits ->
        [0] :
       *[other] , а дополнительные биты — { $extra }:
    } копируем <b>{ n_bytes }</b>, отступив на <b>{ $distance }</b>.
field_end = <b>{ $digits }</b> ведёт к { $symbol }, и блок завершён.
lengths_so_far = Прочитанные длины: { $count ->
        [0] нет
       *[other] { $lengths }
    }
text_so_far = Прочитанный текст: { $text }

## Writing a gzip file

gzip_bytes = Байты
column_meaning = Значение
column_on_screen = На экране
column_in_file = В файле
gzip_mark = признак файла gzip
gzip_method = метод: DEFLATE
gzip_details = без имени и времени, система любая
gzip_tables = заголовок блока и длины его кодовых слов: { n_bits }
gzip_data = кодовые слова и символ конца: { n_bits }, и дополнение: { $padding }
gzip_checksum = CRC-32 сообщения
gzip_size = его размер, с младшего байта: { n_bytes }
gzip_empty = Сообщение пусто, поэтому в коде файла есть только символ конца.
gzip_same_code = В файле тот самый код, что на экране.
gzip_other_code = Код файла отличается от кода на экране{ $count ->
        [0] {" "}выбором среди равных весов.
       *[other] : он { $reasons }.
    }
gzip_is_huffmans = построен по Хаффману, а не как «{ $algorithm }»
gzip_is_binary = двоичный
gzip_has_bytes = кодирует байты
gzip_has_counts = построен по частотам байтов сообщения
gzip_has_end = содержит символ конца
gzip_is_limited = ограничен 15 битами
gzip_has_order = перечисляет символы по появлению
gzip_is_canonical = канонический
gzip_changed = Различающихся кодовых слов: { $count }
gzip_show_code = Показать код файла
gzip_only_the_start = Здесь показан первый мегабайт файла. Целиком его можно скачать.

## FGK and Vitter: the alphabet

alphabet_empty = Алфавит пуст. Перечислите его буквы, например abc.
alphabet_repeats = Буква { $position } алфавита, «{ $name }», указана дважды.
alphabet_lacks = Символа { $position } сообщения, «{ $name }», нет в алфавите ({ $alphabet }).
alphabet_use_fitting = Взять подходящий алфавит: { $alphabet }
alphabet_equation = m = { $m } = { $power } + { $r }, поэтому e = { $e } и r = { $r }.
fixed_codes = Фиксированные коды
fixed_codes_title = Фиксированные коды: { $alphabet } ({ $letters } { $letters ->
        [one] буква
        [many] букв
       *[other] буквы
    })
fixed_codes_all = Все фиксированные коды
fixed_codes_around = Соседние фиксированные коды
fixed_code_long = { $symbol } — буква k = { $k }; k ≤ 2r, поэтому пишем k − 1 = { $number } длиной e + 1 = { n_bits }: <b>{ $code }</b>.
fixed_code_short = { $symbol } — буква k = { $k }; k > 2r, поэтому пишем k − r − 1 = { $number } длиной e = { n_bits }: <b>{ $bits ->
        [0] ничего
       *[other] { $code }
    }</b>.
column_letter = Буква

## FGK and Vitter: building

fgk_procedure =
    передать путь к листу или NYT
    если новый: передать фикс. код
      и расщепить NYT
    от листа до корня:
      найти лидера блока
      обменять, если он не родитель
      прибавить 1 к весу
      перейти к родителю
vitter_procedure =
    передать путь к листу или NYT
    если новый: передать фикс. код
      и расщепить NYT
    иначе: обменять с лидером блока
    от листа вверх, брат NYT в конце:
      если нужно, сдвинуть за блок
      прибавить 1 к весу
      перейти к родителю
fgk_strip = Узлы по номерам, блоками равного веса
vitter_strip = Узлы по номерам, блоками: листья перед внутренними узлами (•) того же веса
adaptive_needs_message = { $key ->
        [fgk] { $algorithm } — адаптивный алгоритм, и ему нужно сообщение: веса не говорят, в каком порядке идут символы.
        [vitter] { $algorithm } — адаптивный алгоритм, и ему нужно сообщение: веса не говорят, в каком порядке идут символы.
       *[other] { $algorithm }: нужно сообщение, ведь по одним весам не видно, в каком порядке идут символы.
    }
adaptive_use_proportions = Взять сообщение с такими долями
adaptive_opening = Вначале в дереве один узел, <b>NYT</b>, для всех ещё не переданных букв; его номер — 2 × { $letters } − 1 = <b>{ $number }</b>.
adaptive_summary = Сообщение длиной { n_symbols } занимает <b>{ n_bits }</b>: { $paths } на пути и { $literals } на фиксированные коды.
adaptive_summary_one_letter = При алфавите из одной буквы <b>биты не передаются</b>: каждый символ — эта буква, и неизвестна лишь длина.
adaptive_question = Какие биты передаются для { $symbol }?
adaptive_tape = Передано: путь, затем подчёркнутый фиксированный код
adaptive_numbers_hint = Рядом с каждым узлом — его номер.
adaptive_leaf = { $symbol } ({ $number })
adaptive_node = узел <b>{ $number }</b>
adaptive_node_as_subject = Узел <b>{ $number }</b>
adaptive_root = корень ({ $number })
noun_leader = { $method ->
       *[fgk] узел
        [vitter] лист
    }
path_sent = { $bits ->
        [0] он пуст, так как это корень
       *[other] <b>{ $path }</b>
    }
move_path_to_nyt = Символ { $symbol } новый, поэтому передаём путь к NYT: { path_sent }.
move_path_to_leaf = Символ { $symbol } есть в дереве, поэтому передаём путь к его листу: { path_sent }.
move_fixed_code = { $symbol } — буква { $k } из { $letters }, поэтому передаём её фиксированный код: { $bits ->
        [0] он пуст, так как других букв нет.
       *[other] <b>{ $code }</b>.
    }
move_split = Расщепляем NYT: слева новый NYT ({ $number }), справа лист { $node }.
move_claim = { $symbol } — последняя новая буква, поэтому она занимает узел NYT ({ $number }) без расщепления.
move_leader = Ищем лидера блока: { noun_leader } веса { $weight } с наибольшим номером — это { $node }.
move_leader_itself = Ищем лидера блока: { noun_leader } веса { $weight } с наибольшим номером — это сам { $node }.
move_swap = { $node } — не старший по номеру { noun_leader } веса { $weight }, поэтому сначала он и { $other } меняются местами.
move_leads = { $node } уже возглавляет свой блок, поэтому обмена нет.
move_under_leader = Здесь { $node } — потомок лидера, а с родителем узел никогда не меняется местами.
move_leaf_slides = { $node } сдвигается на номер { $number }, минуя { $passed } { $passed ->
        [one] внутренний узел
        [many] внутренних узлов
       *[other] внутренних узла
    } веса { $weight }; пройденное опускается на одно место.
move_internal_slides = { $node } сдвигается на номер { $number }, минуя { $passed } { $passed ->
        [one] лист
        [many] листьев
       *[other] листа
    } веса { $weight }; пройденное опускается на одно место.
move_leaf_stays = Следом нет внутреннего узла веса { $weight }, поэтому { $node } не сдвигается.
move_internal_stays = Следом нет листа веса { $weight }, поэтому { $node } не сдвигается.
move_increment = Прибавляем 1: теперь { $node } весит <b>{ $weight }</b>.
move_increment_root = Прибавляем 1 к корню: получается <b>{ $weight }</b>.
move_climb = Переходим к родителю: это { $parent }.
move_climb_after_slide = После сдвига внутреннего узла переходим к его прежнему родителю, который и прибавил в весе: это { $parent }.
move_defer = { $node } — брат NYT, поэтому он обрабатывается последним: начинаем с родителя ({ $number }).
move_resume = Остался { $node }, отложенный напоследок: возвращаемся к нему.
move_question_fixed_code = Каков фиксированный код этой буквы?
move_question_swap = Будет ли обмен и с каким узлом?
move_question_slide = Будет ли сдвиг и мимо каких узлов?
arrow_swap = обмен
arrow_slide = сдвиг
statistic_bits_sent = передано бит
statistic_in_paths = бит в путях
statistic_in_fixed_codes = бит в фикс. кодах
column_path = Путь
column_bits_so_far = Всего бит
transmissions_more = и ещё { $more }
digits_sent = <b>{ $bits ->
        [0] 0 бит
       *[other] { $digits }
    }</b>
storyboard_tree = { $number }. После { $symbol }, передано { digits_sent }
storyboard_tree_title = Дерево после символа { $number }
storyboard_page = Деревья после символов с { $first } по { $last }.

## FGK and Vitter: sender and receiver

channel_procedure =
    для каждого символа:
      отправитель передаёт биты
      получатель идёт по ним
      оба обновляют деревья
channel_sender = Отправитель
channel_receiver = Получатель
channel_opening = У отправителя и получателя общий только алфавит, и каждый начинает с одного узла NYT.
channel_send_new = У отправителя { $symbol }; он передаёт путь к NYT, а затем фиксированный код: { digits_sent }.
channel_send_seen = У отправителя { $symbol }; он передаёт путь к его листу: { digits_sent }.
channel_receive_new = Получатель { $bits ->
        [0] уже в NYT
       *[other] идёт по <b>{ $path }</b> к NYT
    }, поэтому читает остальное как фиксированный код, и это код { $symbol }.
channel_receive_seen = Получатель идёт по { digits_sent } в своём дереве и приходит к { $symbol }.
channel_update = Теперь оба знают { $symbol } и обновляют деревья по одному правилу, так что те остаются равными.
receive_procedure =
    начать с одного узла NYT
    идти по битам до листа
    в NYT: прочитать фикс. код
    записать символ
    обновить, как отправитель
receive_opening = Получатель знает алфавит, <b>{ $alphabet }</b>, и начинает с одного узла NYT.
receive_leaf = Читаем <b>{ $digit }</b> и приходим в лист: записываем { $symbol }.
receive_nyt = Читаем <b>{ $digit }</b> и приходим в NYT: дальше идёт фиксированный код новой буквы.
receive_part_of_fixed_code = Читаем <b>{ $digit }</b>: в NYT биты образуют фиксированный код, пока это <b>{ $code }</b>.
receive_fixed_code = Читаем <b>{ $digit }</b>, и фиксированный код <b>{ $code }</b> завершён: записываем { $symbol }.
receive_update = Обновляем дерево для { $symbol } так же, как отправитель.
receive_spoiled = Ошибка портит <b>{ n_symbols }</b>: начиная с первого из них дерево получателя не такое, как у отправителя.

## Compare

comparison = Сравнение
column_algorithm = Алгоритм
column_total_bits = Биты сообщения
column_average_length = Средняя длина
column_efficiency = Эффективность
column_longest = Наибольшая длина
column_variance = Дисперсия
column_overhead = Служебные биты
column_all_told = Всего бит
column_differs = Отличие
percentage = { $value }{"\u00A0"}%
compare_with = Сравнить с
compare_mode = Что сравнивать
comparison_mode =
    .all = Все алгоритмы
    .trees = Два дерева
compare_needs_message = Нужно сообщение.
compare_needs_weights = Нужны веса.
compare_needs_input = Коды сравниваются по стоимости, поэтому задайте текст или веса из символов этого кода.
compare_cannot_show = Нельзя показать: { $name }. { $reason }
compare_chart_title = Средняя длина и энтропия
compare_bits_title = Всего передано бит
compare_note = Служебные биты описывают код. Статический код передаёт своё дерево: по биту на узел и по фиксированному коду на символ. FGK и алгоритм Виттера передают фиксированные коды по ходу дела, поэтому у одних только их путей нет средней длины и эффективности.
compare_all_bits = Никакой статический код не передаст это сообщение короче, чем за <b>{ $bound }</b> бит: это граница по энтропии. Описание кода идёт сверх того.
compare_all_averages = Средняя длина префиксного кода не бывает меньше энтропии, <b>{ $entropy }</b> бит.
chart_sharing = описание кода
chart_message = сообщение
chart_bound = граница по энтропии { $bound }
chart_bits = { $name } { $value }, из них { $sharing } на описание кода
chart_bits_sent = Всего передано бит: { $values }; { $bound }
differs_in_length = <b>Другая длина</b>
differs_in_digits = Та же длина
compare_average = { $name } даёт в среднем <b>{ $average }</b> { cost_unit }
codewords_differ = { $differing ->
        [0] все кодовые слова совпадают
        [one] различается { $differing } кодовое слово
        [many] различаются { $differing } кодовых слов
       *[other] различаются { $differing } кодовых слова
    }
compare_cost = { $name } даёт { n_cost }
compare_costs = { $first }, а { $second }; { codewords_differ }.
both_codes = Оба кода
both_codes_start = Оба кода: начало, { n_symbols }
lockstep_opening = Оба начинают с одного узла NYT и получают одно и то же сообщение по символу.
lockstep_symbol = После { $symbol } передано: { $first } — <b>{ $first_bits }</b> { $first_bits ->
        [one] бит
        [many] бит
       *[other] бита
    }, { $second } — <b>{ $second_bits }</b>; { codewords_differ }.
lockstep_chart = биты в зависимости от числа символов: { $values }

## Why it works

why_experiment = Опыт
why_needs_weights = Для этого опыта нужны веса, не все равные 0.
why_needs_more_symbols = Для этого опыта нужно хотя бы { $symbols ->
        [2] два
       *[other] три
    } символа.
why_needs_fewer_symbols = Для этого опыта нужно не больше чем { n_symbols }.
why_needs_binary = Для этого опыта нужно двоичное дерево.
why_needs_shorter_codewords = Для этого опыта нужны кодовые слова покороче.
why_needs_prefix_free = Для этого опыта нужен префиксный код.
why_use_example = Взять подходящий пример
count_procedure =
    по листьям:
      сложить вес × глубина
    по слияниям:
      сложить веса потомков
    каждая цифра учтена один раз
count_opening = Считаем цифры закодированного сообщения двумя способами. Идите по шагам или щёлкните любой узел.
count_leaf = По листьям: { $symbol } добавляет свой вес на каждом ребре над собой, { $weight } × { $length } = <b>{ $cost }</b>.
count_join = По слияниям: рёбра к { $trees } несут их веса, вместе <b>{ $weight }</b>.
count_summary = По листьям { $leaves }, по слияниям { $joins }: оба способа дают <b>{ $cost }</b>, вес всех узлов, кроме корня.
count_offer = Учесть этот узел
count_title = Сколько раз передаётся каждая цифра
count_table = Переданные цифры
statistic_by_leaves = подсчёт по листьям
statistic_by_joins = подсчёт по слияниям
full_procedure =
    найти узел с одним потомком
    поднять потомка на его место
    стоимость падает на его вес
full_opening = Это дерево стоит <b>{ $cost }</b>, и в нём <b>{ $nodes } { $nodes ->
        [one] узел
        [many] узлов
       *[other] узла
    }</b> с единственным потомком. Щёлкните такой узел, чтобы убрать его.
full_spliced = { $tree } поднимается на уровень, и стоимость падает на его вес, с { $old } до <b>{ $new }</b>.
full_spliced_last = { full_spliced } Теперь дерево полное, каким и должно быть оптимальное.
full_stretched = Узел с одним потомком над { $tree } повышает стоимость на этот вес, с { $old } до <b>{ $new }</b>.
full_splice_offer = Убрать этот узел
full_stretch_offer = Вставить над ним узел с одним потомком
full_question = На сколько изменится стоимость, если убрать следующий узел?
exchange_procedure =
    выбрать два листа
    поменять их местами
    изменение = Δвес × Δглубина
    пока два редчайших не станут
      братьями в самом низу
exchange_opening = Это дерево стоит <b>{ $cost }</b>, а лучшее — { $optimal }. Щёлкните два листа, чтобы поменять их местами, или идите дальше.
exchange_picked = Берём { $tree } на глубине { $depth }, а затем другой лист для обмена.
exchange_with_itself = { $symbol } остаётся на месте, и стоимость по-прежнему <b>{ $cost }</b>.
exchange_made = Меняем местами { $first } и { $second }: стоимость { $way ->
        [down] падает
        [up] растёт
       *[neither] меняется
    } на { $product }, с { $old } до <b>{ $new }</b>.
exchange_done = { $exchange } Теперь два редчайших — самые глубокие братья.
exchange_first_offer = Выбрать для обмена
exchange_second_offer = Обменять с этим
exchange_question = Как изменится стоимость, если второй лист — { $symbol }?
arrow_exchange = обмен
induction_procedure =
    сворачивать два редчайших,
      пока не останется два символа
    для двух лучше всего по биту
    развернуть: стоимость растёт на
      их веса, как в любом дереве
induction_opening = Дерево на { n_symbols } стоит <b>{ $cost }</b>. Щёлкните родителя двух редчайших, чтобы свернуть их.
induction_equation = C(T) = C(T′) + { $first } + { $second }, то есть <b>{ $larger }</b> = { $smaller } + { $sum }
induction_fold = Сворачиваем { $first } и { $second } в один символ: { $equation }.
induction_last_fold = Сворачиваем { $first } и { $second }: { $equation }. Для двух оставшихся нет ничего лучше, чем по биту на каждый.
induction_unfold = Разворачиваем в { $first } и { $second }: { $equation }. T′ было оптимальным, значит, оптимально и T.
induction_fold_offer = Свернуть два его символа
induction_unfold_offer = Развернуть
induction_question = На сколько снизит стоимость следующая свёртка?
induction_title = Уровни
induction_table = Уровни индукции
column_symbols = Символы
column_weights = Веса
column_cost = Стоимость
statistic_this_tree = стоимость дерева
statistic_symbols = символов
bound_procedure =
    идеальная длина = log 1/p
    их среднее — энтропия H
    H ≤ средняя длина < H + 1
    блоки по k делят эту + 1:
      H ≤ на символ < H + 1/k
bound_opening = Под каждым листом его идеальная длина, log 1/p. Их среднее — энтропия, H = <b>{ $entropy }</b> { cost_unit }.
bound_single = Настоящие длины целые, а округление вверх теряет меньше 1, поэтому H ≤ средняя < H + 1: { $bounds }.
bound_blocks = { noun_blocks } независимых символов делят эту потерю на { $size }: { $bounds } { cost_unit } на символ.
bound_size = { $size ->
        [1] По одному
       *[other] { noun_blocks }
    }
bound_sizes = Размер блока
bound_title = Средняя длина на символ
bound_plot = Средняя длина на символ для блоков от 1 до { $sizes } в сравнении с энтропией. Значения — в таблице.
bound_question = Насколько близко к H подойдут блоки побольше?
column_ideal = Идеал. длина
statistic_entropy_h = энтропия H
statistic_average_symbol = средняя на символ
statistic_upper_bound = верхняя граница
work_procedure_scan =
    хранить деревья в массиве
    для каждого слияния:
      дважды найти самое лёгкое
    всего около k² сравнений
work_procedure_heap =
    сложить деревья в кучу
    для каждого слияния:
      извлечь два, добавить одно
    всего около k log k сравнений
work_procedure_queues =
    один раз отсортировать листья
    для каждого слияния:
      сравнить начала двух очередей
    k log k на сортировку, затем < 2k
work_opening_scan = Кладём листья в массив как есть: сравнения не нужны.
work_opening_heap = Складываем листья в кучу, где каждый легче обоих потомков: <b>{ n_comparisons }</b>.
work_opening_queues = Сортируем листья в первую очередь: <b>{ n_comparisons }</b>. Объединённые деревья сами пойдут по порядку.
work_join = На слияние { $first } и { $second } уходит <b>{ n_comparisons }</b>; всего уже { $total }.
work_array = Массив
work_heap = Куча по уровням
work_leaves = Листья
work_joined = Объединённые деревья
work_structure = Структура
work_structure_title = Где хранить деревья
work_totals = Число сравнений за весь проход на этом вводе
work_chart_title = k² и k log k на случайных весах
work_chart = сравнения в зависимости от числа символов: { $values }

## Practice

exercise = Упражнение
exercise_hint = Подсказка
exercise_show = Показать
exercise_choose = Выбрать
exercise_finished = Готово: верно с первого раза <b>{ $right } из { $questions }</b>.
exercise_unfit = { $need } Кнопка «Новая задача» создаст подходящую.
exercise_needs_message = Для упражнения нужно сообщение длиной от 1 до { $most } символов.
exercise_needs_weights = Для упражнения нужно от 2 до { $most } различных символов с весами.
exercise_needs_letters = Для упражнения нужен алфавит хотя бы из двух букв.
exercise_needs_code = Для упражнения нужен код.
exercise_needs_short_code = Для упражнения нужен префиксный код с короткими словами для всех символов.
exercise_needs_its_symbols = Для упражнения нужно сообщение из символов этого кода.
feedback_right = <b>Верно.</b>
feedback_wrong = <b>Не совсем.</b> { $reason } Попробуйте ещё раз.
feedback_hint = <b>Подсказка:</b> { $hint }
feedback_shown = <b>Ответ:</b> { $explanation }
problem_title = Задача { $seed }
problem_own = На ваших данных
problem_size = Размер
problem_ties = Равные веса
problem_new = Новая задача
problem_again = Заново
dummies_prompt = Основание { $radix }, { n_symbols }. Сколько нужно фиктивных листьев?
dummies_hint = Каждое слияние уменьшает число деревьев на { $fewer }, а в конце должно остаться одно.
dummies_explanation = <b>{ $dummies }</b>, так как { $symbols } + { $dummies } − 1 делится на { $fewer }.
dummies_too_many = При { $given } все слияния были бы полными, но хватит и меньшего числа.
dummies_wrong = Тогда листьев { $leaves }, а { $one_less } не делится на { $fewer }.
dummies_not_a_number = Введите целое число.
joins_prompt = Щёлкните корни деревьев, которые объединяются следующими: выбрано { $taken } из { $needed }.
joins_hint = Берите самые лёгкие деревья. Самое лёгкое из оставшихся весит { $weight }.
joins_explanation = Легче всех { $tree }.
joins_too_heavy = { $tree } весит { $weight }, а { $lighter } легче: { $least }.
joins_not_a_tree = Выберите корень одного из деревьев.
cuts_prompt = Разделите { $tree }: щёлкните последний символ первой части.
cuts_hint = { $cut ->
       *[closest] Сделайте каждую часть как можно ближе к половине от { $weight }.
        [half] Возьмите как можно меньше символов, набирающих половину от { $weight }.
    }
cuts_not_half = Получается { $first } против { $second }, но в первую часть идёт наименьшее число символов, набирающих половину.
cuts_explanation = после { $symbol }, что даёт { $first } против { $second }.
cuts_nothing_left = Тогда для второй части ничего не останется.
cuts_not_closest = Получается { $first } против { $second }, разница { $gap }, а у другого разбиения она всего { $least }.
cuts_prompt_of_parts = Разделите { $tree } на { $parts } части: щёлкните последний символ части { $number }.
cuts_hint_of_parts = Каждая часть должна быть как можно ближе к { $weight }, делённому на { $parts }. У самого ровного деления сумма квадратов весов наименьшая.
cuts_explanation_of_parts = после { $symbol }; веса частей: { $sums }.
cuts_too_few_left = Так остальным частям не хватит символов.
cuts_not_even = Эта часть весила бы { $weight }, но другое деление даёт более ровные части.
completing_prompt = Слова { $given } заданы. Укажите слова для { $missing } так, чтобы выполнялось условие Фано, а стоимость была наименьшей.
completing_hint = Каждое новое слово должно начинаться со свободной ветви: { $branches }. Делите ветви, пока листьев не хватит на все символы, и дайте самое короткое слово самому тяжёлому.
completing_explanation = <b>{ $answer }</b>, стоимость — { $cost }. Верен любой ответ с такой стоимостью.
completing_unknown = Символа { $symbol } в условии нет.
completing_changed = Слово для { $symbol } задано, менять его нельзя.
completing_lacks = У { $symbol } ещё нет слова. Запишите список вида c:10, d:110.
completing_clash = В этом коде нарушено условие Фано: { $clash }.
completing_costly = Код префиксный, его стоимость — { $cost }, но возможна { $least }. Не осталась ли пустой короткая ветвь, не стоит ли тяжёлый символ слишком глубоко?
which_prompt = Какой из этих четырёх кодов — код Хаффмана для данных весов?
which_codes = Четыре кода
which_code = Код { $number }
which_hint = Действуйте исключением. В коде Хаффмана ни одно слово не начинает другое, нет узлов с одним потомком, и у более тяжёлого символа слово не бывает длиннее.
which_explanation = Код <b>{ $number }</b>, его стоимость — { $cost }. Один из остальных не префиксный, а два стоят больше.
which_no_such_code = Ответьте числом от 1 до 4.
which_costly = Этот код не оптимален. { $advice }
exercise_needs_three = Для этого упражнения нужны хотя бы три символа с весами больше 0.
encoding_prompt = Закодируйте <b>{ $text }</b> этим кодом.
encoding_hint = Читайте путь каждого символа от корня. Вначале идёт { $codeword }, для { $symbol }.
encoding_missing = Не хватает символа { $number }, { $symbol }.
encoding_wrong = Ошибка в символе { $number }, { $symbol }: пройдите его путь от корня ещё раз.
encoding_too_long = Сообщение закодировано целиком, но дальше идут лишние цифры.
decoding_prompt = Декодируйте <b>{ $digits }</b> этим кодом.
decoding_hint = Спускайтесь от корня, пока не дойдёте до листа. Первое кодовое слово — { $codeword }.
decoding_wrong = Символ { $number } неверен или пропущен: пройдите от корня ещё раз, начиная с цифры { $position }.
decoding_too_long = Цифры кончаются раньше, чем ваш ответ.
cost_prompt = Какова стоимость этого кода ({ cost_unit })?
cost_hint = Сложите вес × глубина по всем листьям, начиная с { $start }.
average_prompt = А какова его средняя длина? Подойдёт обыкновенная дробь или округлённая десятичная.
average_hint = Разделите стоимость на общий вес, { $total }.
quantity_too_low = Это слишком мало. { $hint }
quantity_too_high = Это слишком много. { $hint }
quantity_not_a_number = Введите число, например 23, 1,5 или 3/2.
preorder_prompt = Запишите прямой обход этого дерева: * для внутреннего узла, $ для листа без символа.
preorder_hint = Запишите корень, затем всю ветвь 0, затем следующую ветвь; и так в каждом узле.
preorder_missing = Не хватает { $symbol }.
preorder_misplaced = В вашей строке { $symbol } стоит на { $theirs }, а в дереве — на { $codeword }.
preorder_extra = В вашей строке есть символ, которого нет в дереве.
literal_prompt = Найдите фиксированный код { $symbol }: это буква { $k } из { $letters } в алфавите { $alphabet }.
literal_hint = { $equation } Первые 2r букв получают длину { $longer }, остальные — { $shorter }.
literal_length_long = k = { $k } не больше 2r = { $limit }, поэтому в коде { n_bits }.
literal_length_short = k = { $k } больше 2r = { $limit }, поэтому в коде { n_bits }.
literal_value = Длина верна; в двоичном виде нужно записать число { $formula }.
bits_prompt = Символ { $number } из { $symbols } — { $symbol }. Какие биты передаются?
bits_route_new = Символ { $symbol } новый: передайте путь к NYT, а затем фиксированный код буквы { $k } из { $letters }.
bits_route_seen = Символ { $symbol } есть в дереве: передайте только путь к его листу.
bits_explanation = <b>{ $digits }</b>. { $route }
bits_wrong_fixed_code = Путь верен, а фиксированный код после него — нет; в нём { n_bits }.
choice_swap_prompt = Вес узла <b>{ $number }</b> сейчас вырастет на 1. Щёлкните узел, с которым его нужно сначала обменять, если такой есть.
choice_slide_prompt = Вес узла <b>{ $number }</b> сейчас вырастет на 1. Щёлкните узел, за который его нужно сначала сдвинуть, если такой есть.
choice_no_swap = Обмена нет
choice_no_slide = Сдвига нет
rule_fgk_swap = Узел меняется местами со старшим по номеру узлом своего веса, { $weight }, кроме родителя.
rule_vitter_swap = Лист меняется местами со старшим по номеру листом своего веса, { $weight }.
rule_leaf_slides = Лист сдвигается за внутренние узлы своего веса, { $weight }.
rule_internal_slides = Внутренний узел сдвигается за листья с весом на 1 больше своего, то есть { $weight }.
choice_explanation = <b>Узел { $number }.</b> { $rule }
choice_explanation_none = <b>Такого нет.</b> { $rule }
choice_wrong = { $fault } { $rule }
choice_there_is_one = Такой узел есть.
choice_wrong_weight = Узел { $number } весит { $weight }.
choice_lower = У узла { $number } номер меньше.
choice_parent = Это его родитель.
choice_wrong_kind = Это узел не того вида.
choice_not_highest = У другого узла номер больше.

## Check my answer

check_prompt = Введите выше условие (текст или веса), а затем свои кодовые слова или строку прямого обхода.
check_no_codeword = В вашем ответе пока нет кодовых слов.
check_prompt_bits = Введите выше сообщение, а затем биты, которые вы для него передаёте.
check_caption = Это дерево вашего ответа. Проверка по алгоритму: { $algorithm }.
check_regrouped = Те же длины, иначе сгруппированные
check_show_how = Как он строится
check_judge_as = Проверить как: { $algorithm }
check_judge_so = Проверить так
check_other_algorithm = Зато ответ верен для другого алгоритма: { $algorithm }.
check_judged_as_huffman = Ответ проверен как код Хаффмана: для алгоритма «{ $algorithm }» ответом были бы переданные биты.
check_wrong_radix = <b>{ grade_not_algorithm }</b>: здесь у этого кода основание { $radix }, а у вашего дерева — { $given }.
check_is_canonical = Кодовые слова канонические.
check_fano_correct = <b>{ grade_correct }</b>: это код Шеннона–Фано для этих весов при некотором выборе среди равных и выборе цифр. { $cost }
fano_would = { $cut ->
       *[closest] самое ровное разбиение даёт { $best }
        [half] первое разбиение, набирающее половину, даёт { $best }
        [parts] самое ровное разбиение даёт { $best }
    }
check_fano_misplaced = <b>Не код Шеннона–Фано</b>: группа { $tree } разбита на { $parts }, а { fano_would }.
check_fano_unsorted = <b>Не код Шеннона–Фано</b>: группа { $tree } разбита на { $parts }, и тяжёлые символы перемешаны с лёгкими. После сортировки { fano_would }.
check_fano_unused = <b>Не код Шеннона–Фано</b>: под { $tree } не использована одна цифра, а { fano_would }.
check_fano_lone = <b>Не код Шеннона–Фано</b>: в { $tree } остался один символ, а деление продолжается.
check_fano_lengths = <b>Не код Шеннона–Фано</b>: кодовые слова канонические, но никакие разбиения не дают таких длин.
check_fano_other_rule = Ответ верен по правилу { $cut ->
       *[closest] «поровну»
        [half] «когда набрана половина»
    }.
check_formula_correct = <b>{ grade_correct }</b>: это { $algorithm ->
       *[shannon] код Шеннона
        [elias] код Шеннона–Фано–Элайеса
        [fixed] равномерный код
    } для этих весов. { $cost }
check_wrong_codeword = { $kind ->
       *[shannon] <b>Не код Шеннона</b>: сумма до { $symbol } даёт
        [elias] <b>Не код Шеннона–Фано–Элайеса</b>: середина интервала даёт для { $symbol }
        [canonical] <b>{ grade_not_canonical }</b>: при таких длинах отсчёт даёт для { $symbol }
    } <b>{ $expected }</b>, а у вас <b>{ $given }</b>.
check_elias_weightless = <b>Не код Шеннона–Фано–Элайеса</b>: у символа с весом 0 нет интервала, поэтому для этих весов такого кода нет.
check_elias_other_order = Отрезки в нём идут в порядке { $symbols }.
check_fixed_wrong = <b>Не равномерный код</b>: на { n_symbols } нужна длина { n_digits }, а у { $symbol } она { $length }.
check_limited_correct = <b>{ grade_correct }</b>: это один из лучших кодов при ограничении в { n_bits }. { $cost }
check_limited_too_long = <b>Ограничение нарушено</b>: разрешено { n_bits }, а у { $symbol } длина { $length }.
check_limited_costly = <b>{ grade_not_optimal }</b> при ограничении длины. { $cost } При ограничении в { n_bits } можно получить { $optimal }, укоротив { $symbols }.
check_bits_need_message = Биты алгоритма «{ $algorithm }» зависят от порядка символов, поэтому задайте сообщение текстом.
check_bits_correct = <b>{ grade_correct }</b>: { $algorithm } передаёт именно это, { n_bits }, при алфавите { $alphabet }.
check_bits_wrong = <b>{ grade_wrong_at_symbol }</b>, { $symbol }: { $algorithm } передаёт { $expected }, а у вас <b>{ $given }</b>.
check_bits_end_early = <b>{ grade_wrong_at_symbol }</b>, { $symbol }: ваши биты кончились, а { $algorithm } передаёт { $expected }.
check_bits_too_many = <b>{ grade_wrong_at_symbol }</b>: он последний, и { $algorithm } здесь останавливается, а у вас ещё { n_bits }.
expected_known = <b>{ $bits }</b>, путь к его листу
expected_first = <b>{ $bits }</b>, его фиксированный код
expected_new = <b>{ $bits }</b>, то есть путь { $path } к NYT и фиксированный код { $code }
check_tree_before = Это дерево алгоритма «{ $algorithm }» перед символом { $number }.
check_last_tree = Это последнее дерево алгоритма «{ $algorithm }».
check_cause = Все ваши биты верны при таких условиях: { $causes }.
cause_algorithm = алгоритм «{ $algorithm }»
cause_alphabet = алфавит { $alphabet }
cause_own_alphabet = алфавит «{ $letters }»
cause_fixed_code = { $bits ->
        [0] фиксированные коды опущены
       *[other] другой фиксированный код, { n_bits } на каждую букву
    }
cause_exchanged = 0 и 1 переставлены
program = { $heap ->
       *[java] PriorityQueue в Java
        [heappush] heapq в Python с heappush
        [heapify] heapq в Python с heapify
        [cpp] priority_queue в C++
    }
found_program = Такой код даёт { program }{ $heap ->
       *[java] .
        [heappush] , а также priority_queue в C++.
    }
found_book = Такой код дают правила книги: { $book }.
found_algorithm = Такой код даёт { $algorithm } по обычным правилам.
found_nothing = Ни одна настройка правил не даёт в точности этот код, поэтому он показан как ваш собственный.
found_program_with = { program }, с отличиями: { $changes }.
found_book_with = Правила книги ({ $book }), с отличиями: { $changes }.
found_algorithm_with = { $algorithm }, с отличиями: { $changes }.
with_ties = из равных символов сначала берётся { $ties ->
       *[first] первый
        [last] последний
    }
with_merged = новое дерево встаёт { $merged ->
       *[after] после равных
        [before] перед равными
    }
with_left = слева { $left } поддерево
with_zero = 0 { $zero }
with_parts = деление на { $parts } части
with_cut = { $cut ->
       *[closest-late] из равноценных разбиений берётся последнее
        [half] деление там, где первая часть набирает половину
    }
with_first = { $digit } для первой части
with_alphabetical = символы по алфавиту
with_canonical = канонические кодовые слова
with_row = { $algorithm ->
       *[fano] равные веса в другом порядке
        [fixed] символы в другом порядке
        [elias] символы в другом порядке
    }
with_picks = другой выбор среди равных в { $ties } { $ties ->
        [one] случае
       *[other] случаях
    }
with_turns = цифры переставлены в { $nodes } { $nodes ->
        [one] узле
       *[other] узлах
    }
match_no_codeword = Кодовых слов здесь пока нет.
match_use = Применить эти настройки
check_correct = <b>{ grade_correct }</b>: это код Хаффмана для этих весов при некотором выборе среди равных и выборе сторон. { $cost }
check_optimal = <b>{ grade_optimal }</b>, но алгоритм Хаффмана такого кода не даёт: одно из слияний берёт не самые лёгкие деревья. { $cost }
check_not_optimal_average = <b>{ grade_not_optimal }</b>: средняя длина { $cost }, на <b>{ $extra }</b> больше наилучшей ({ $optimal }). { $advice }
check_not_optimal = <b>{ grade_not_optimal }</b>: стоимость { $cost }, на <b>{ $extra }</b> больше наилучшей ({ $optimal }). { $advice }
check_not_prefix_free = <b>{ grade_not_prefix_free }</b>: { $clash }.
symbols_missing = { $missing_count ->
        [1] пропущен
       *[other] пропущены
    } { $missing }
symbols_extra = { $extra_count ->
        [1] лишний
       *[other] лишние
    } { $extra }
check_missing = <b>{ grade_wrong_symbols }</b>: { symbols_missing }.
check_extra = <b>{ grade_wrong_symbols }</b>: { symbols_extra }.
check_missing_and_extra = <b>{ grade_wrong_symbols }</b>: { symbols_missing }; { symbols_extra }.

## Worksheets

sheet_title = Префиксные коды: лист { $seed }, вариант { $version }
sheet_key_title = Ответы. { $title }
sheet_name_and_date = Имя: ______________________________    Дата: ______________
sheet_rules = Равные веса в алгоритме Хаффмана: из равных символов сначала берётся { $ties }, а среди равных деревьев новое встаёт { $merged }. Левым потомком становится { $left } дерево, а 0 пишется { $zero }. В коде Шеннона–Фано берётся первое из самых ровных разбиений, и первая часть получает 0.
sheet_key_rules = { $rules } В алгоритме Хаффмана другой выбор среди равных или выбор сторон даёт другие кодовые слова той же стоимости, и они тоже верны.
sheet_problem = <b>{ $number }.</b> { $statement }
sheet_build = Постройте код ({ $algorithm }) для весов <b>{ $weights }</b>. Нарисуйте его дерево и найдите стоимость.
sheet_send = Передайте <b>{ $text }</b> алгоритмом «{ $algorithm }» при алфавите a–z, где m = 26 = 16 + 10. Запишите биты каждого символа и нарисуйте последнее дерево.
sheet_code = Код
sheet_working = Решение
sheet_line_for_bits = Биты: ________________________________________
sheet_line_for_answer = Ответ: ______________________________________
sheet_line_for_message = Сообщение: ________________________________________
sheet_cost = Стоимость — { n_cost_in_bits }.
sheet_encoded = <b>{ $text }</b> — это <b>{ $digits }</b>.
sheet_bits_sent = Всего { n_cost_in_bits }.
sheet_controls = Набор задач
sheet_kinds = Виды задач
sheet_problems = Задач
sheet_versions = Вариантов
sheet_new = Новый лист
sheet_latex = LaTeX
sheet_scorm = Пакет SCORM

## Assignments

assignment_title = Задание { $seed }
assignment_problem = <b>Задача { $number } из { $count }.</b> { $statement }
assignment_build = Постройте код ({ $algorithm }) для весов <b>{ $weights }</b>.
assignment_encode = Закодируйте сообщение кодом Хаффмана.
assignment_decode = Декодируйте биты кодом Хаффмана.
assignment_send = Передайте <b>{ $text }</b> алгоритмом «{ $algorithm }» при алфавите a–z, где m = 26 = 16 + 10.
assignment_weights = Даны веса <b>{ $weights }</b>.
assignment_version = Вариант
assignment_title_of_version = Задание { $seed }, вариант { $version }
assignment_progress = Задача { $number } из { $count }
assignment_rule = Вопрос засчитывается, если ответ верен с первого раза и без подсказки.
assignment_next = Следующая задача
assignment_share = { $right } из { $questions }
assignment_student = Учащийся: { $student }
assignment_finished = Готово. Результат: <b>{ $score } %</b>, верно с первого раза <b>{ $right } из { $questions }</b>.
assignment_unfinished = Не завершено: выполнено { $answered } из { $questions }. Результат: <b>{ $score } %</b>, верно с первого раза <b>{ $right } из { $questions }</b>.
column_problem = Задача
column_right_at_once = Верно с первого раза
column_question = Вопрос
column_attempts = Попытки
attempts_at = Попытки в задаче { $number }
attempts_none = Попыток не было.
attempt_node = узел { $number }
attempt_right = ✓ (в прошлый раз)
attempt_missed = ✗ (в прошлый раз)
scorm_title = Префиксные коды: задание { $seed }
scorm_note = Это манифест пакета. Кнопка «Скачать» даёт сам пакет для импорта в Moodle, Canvas или Blackboard. Проверка идёт в браузере учащегося: это годится для домашней работы, но не для экзамена.
scorm_no_page = Для пакета нужен файл huffscope.html, но получить его рядом с этой страницей не удалось.
grade_correct = Верно
grade_optimal = Оптимально
grade_not_optimal = Не оптимально
grade_not_prefix_free = Условие Фано нарушено
grade_not_canonical = Не канонический код
grade_wrong_symbols = Не те символы
grade_not_algorithm = Это не { $algorithm }
grade_wrong_at_symbol = Ошибка в символе { $number }
grade_not_produced = { $key ->
        [fano] Не код Шеннона–Фано
        [shannon] Не код Шеннона
        [elias] Не код Шеннона–Фано–Элайеса
        [fixed] Не равномерный код
        [limited] Ограничение нарушено
       *[other] { grade_not_algorithm }
    }
grade_error = Ошибка
grade_no_answer = Ответа нет.
grade_bad_quote = В строке { $line } кавычка не закрыта в конце ячейки.
verdict_kind =
    .correct = { grade_correct }
    .optimal = Оптимально, но не по Хаффману
    .not-canonical = { grade_not_canonical }
    .not-optimal = { grade_not_optimal }
    .other-algorithm = Не по этому алгоритму
    .wrong-output = Неверный результат
    .not-prefix-free = { grade_not_prefix_free }
    .wrong-symbols = { grade_wrong_symbols }
    .no-answer = Нет ответа
    .error = Не удалось прочитать
grades_format =
    .table = Скачать CSV
    .moodle = Для Moodle
    .canvas = Для Canvas
class_invitation = Чтобы проверить всю группу, откройте файл с её ответами.
check_read_among_words = Ответ прочитан как { $reading }. Остальной текст не учтён.
working_class = Проверка ответов группы
class_close = Закрыть ответы группы
class_not_text = { $name } — не текст и не книга. Сохраните файл как CSV или xlsx.
class_no_table = В файле нет таблицы. Нужны столбец со студентами и столбец с ответами.
class_needs_problem = Введите выше условие (текст или веса), чтобы проверить ответы группы.
class_column = «{ $heading }» (столбец { $number })
class_no_such_column = В таблице нет столбца «{ $column }». В ней есть { $columns }.
class_no_student = По заголовкам не видно, в каком столбце указан студент. В таблице есть { $columns }.
class_no_answers = Не найден столбец с ответами. В таблице есть { $columns }.
class_several_answers = Ответы могут быть в нескольких столбцах: { $columns }. Выберите один.
class_took = Студенты: { $student }. Ответы: { $answer }.
class_took_answers = Ссылки: { $answer }. Студенты определены по ссылкам.
class_unreadable = Не удалось прочитать строк: { $count }. Проверьте их вручную.
class_other_problem = Ни в одном ответе нет символов этой задачи. То ли условие введено выше?
class_no_link = В этой ячейке нет ссылки для сдачи.
class_other_assignment = Эта ссылка относится к другому заданию.
class_unusual_assignment = Эта ссылка относится не к тому заданию, что большинство остальных.
class_mixed_assignments = Некоторые ссылки относятся к другому заданию. Это указано в их строках.
class_unfinished = Не закончено: выполнено { $answered } из { $questions }.
class_unchecked = Ответов, которые лишь отмечены как верные и не могут быть перепроверены: { $count }.
class_share = { $share } за «{ $verdict }»
class_share_none = без оценки за «{ $verdict }»
class_shares = Доли баллов: { $shares }.
class_best_attempt = Студенту с несколькими строками засчитана лучшая.
class_nameless = Строк без указания студента: { $count }. Заполните их перед импортом файла.
class_caption = Верных ответов: <b>{ $correct } из { $rows }</b>.
class_hand_ins_caption = Закончили: <b>{ $finished } из { $rows }</b>. Каждая ссылка оценена заново по попыткам в ней.
class_table = Группа
class_student_column = Студенты
class_answer_column = Ответы
class_mistakes = Самые частые ошибки
class_grades = Оценки
class_points = Максимальный балл
class_share_of = { $verdict } ({ $count }), в %
class_see_tree = Открыть дерево
class_see_attempts = Открыть попытки
class_only_the_start = Показаны только первые { $most } строк. В скачиваемых файлах есть все.
column_student = Студент
column_students = Студентов
column_mistake = Ошибка
column_verdict = Вердикт
column_score = Результат
column_points = Баллы
download_grades_blocked = Если скачивание не началось, скопируйте текст ниже в файл.

## What the stage says while there is no code, and alerts about the message

prompt_text = Введите текст или откройте файл, чтобы увидеть его код.
prompt_weights = Введите веса, например a:45, b:13, c:12, чтобы увидеть их код.
prompt_code = Введите кодовые слова, например a:0, b:10, c:11, или длины, или дерево.
prompt_no_table = Здесь нет кода Хаффмана, который можно показать.
message_without_codeword = У символа { $position } сообщения, «{ $name }», нет кодового слова.
message_as_words = Читать сообщение по словам
message_clear = Очистить сообщение

## Exports

export_unknown = Формата экспорта { $format } не существует.
export_no_codewords = { $algorithm }: кодовых слов нет.
export_not_offered = { $algorithm }: экспорта { $format } нет. Доступны { $formats }.
export_no_code = Готового кода для экспорта пока нет. Задайте текст, веса или код.
export_only_exercises = Для этого формата нужен готовый код с шагами, а здесь упражнения.
export_go_to_build = Перейти к построению
export_no_message = Нет сообщения для кодирования. Введите его рядом с весами.
export_too_many_digits = Общая длина кодовых слов превышает предел в 16 777 216 цифр для экспорта.
export_digits_too_long = Цифры превышают предел в 100 МБ для файла.
export_symbol_on_internal_node = В этой записи символы бывают только на листьях, а { $name } стоит во внутреннем узле.
export_not_binary = Обе записи Haskell описывают двоичные деревья, а у этого основание { $radix }. Строка прямого обхода годится для любого основания.
export_hex_not_binary = В байты упаковываются только биты, а у этого кода основание { $radix }.
export_too_wide_for_tex = Это дерево больше, чем может измерить TeX. Используйте SVG или DOT.
export_latex_in_english = Этот LaTeX на английском, так как обычный pdflatex не набирает русский текст.
export_picture_title = Кодовое дерево: { $algorithm }
export_step_title = Шаг { $step }
export_step_label = Шаг { $step }.
export_some_steps = Здесь шаги с { $first } по { $last } из { $steps }: столько вмещает один документ.
export_following_steps = Следующие шаги

## Examples: a title, and what it teaches

examples_start = Для начала
example_abracadabra = ABRACADABRA
example_abracadabra_point = Частые буквы получают короткие кодовые слова.
example_sentence = Целая фраза
example_sentence_point = Все буквы алфавита в одном дереве.
example_sentence_text = съешь же ещё этих мягких французских булок да выпей чаю
example_dna = ДНК
example_dna_point = Четыре буквы не обязаны стоить по два бита.
example_english = Английские буквы
example_english_point = На тысячу букв «Алисы в Стране чудес».
example_fibonacci = Веса Фибоначчи
example_fibonacci_point = Самое глубокое дерево для восьми символов.
example_emoji = Эмодзи
example_emoji_point = Семья — один символ, сколько бы в нём ни было кодовых точек.
example_skewed = Неравномерный источник
example_skewed_point = Один частый символ экономит больше трети.
examples_books = Из учебников
example_clrs = Кормен и др.
example_clrs_point = Шесть букв и никаких равных весов.
example_shaffer = Шаффер
example_shaffer_point = Восемь букв; у D и L веса равны.
example_bird_wadler = Бёрд и Уодлер
example_bird_wadler_point = Здесь 0 справа.
example_sayood = Сайуд
example_sayood_point = Сначала новые деревья: длины от 1 до 4.
example_variance = Наименьшая дисперсия
example_variance_point = Те же веса и стоимость, но длины ровнее.
example_cover_thomas = Ковер и Томас
example_cover_thomas_point = Вероятности вместо частот.
example_sicp = Песня из SICP
example_sicp_point = Символами могут быть слова.
example_exact_tie = Точное равенство
example_exact_tie_point = 0,1 + 0,7 равно ровно 0,8, хотя в числах с плавающей точкой это не так.
examples_other = Другие коды
example_radix_4 = Основание 4
example_radix_4_point = С двумя фиктивными листьями все слияния полные.
example_radix_3 = Основание 3
example_radix_3_point = Один фиктивный лист и стоимость в троичных цифрах.
example_fano = Шеннон–Фано уступает
example_fano_point = Деление сверху стоит 89, а код Хаффмана — 87.
example_shannon = Код самого Шеннона
example_shannon_point = Округление длин вверх оставляет ветви свободными.
example_limited = Не больше четырёх бит
example_limited_point = Ограничение обходится всего в 3.
example_deflate = Длины DEFLATE
example_deflate_point = Одни только длины задают канонический код.
example_triples = Тройки
example_triples_point = С блоками выходит меньше бита на символ.
example_complete = Достроить код
example_complete_point = Два слова даны. Какие остальные выгоднее всего?
examples_adaptive = Адаптивные коды и декодирование
example_fgk = FGK на слове aardvark
example_fgk_point = Дерево учится по ходу сообщения.
example_lockstep = FGK против Виттера
example_lockstep_point = Одно сообщение, разные биты.
example_vitter = Виттер на слове mississippi
example_vitter_point = Сдвиги не дают дереву расти вглубь.
example_flipped_bit = Искажённый бит
example_flipped_bit_point = Ошибка распространяется, а затем синхронизация восстанавливается.
example_ambiguous = Неоднозначный код
example_ambiguous_point = Суммы Крафта, равной 1, недостаточно.
example_decodable = Однозначно декодируемый код
example_decodable_point = Условие Фано нарушено, а прочтение одно.
examples_files = Настоящие файлы
example_padding = Дополнение
example_padding_point = Последний байт даёт лишние символы, если нет символа конца.
example_gzip = Внутри файла gzip
example_gzip_point = Три его кода и первые биты по шагам.
example_jpeg = Внутри файла JPEG
example_jpeg_point = Символы здесь — серии нулей и размеры.

## The page: its header

algorithms = Алгоритмы
algorithms_more = Ещё
menu = Меню
algorithm_short = { $algorithm ->
        [golomb] Голомб
        [gamma] Гамма
        [delta] Дельта
        [arithmetic] Арифм.
        [rle] RLE
        [file] Файл
        [fano] Фано
        [shannon] Шеннон
        [fixed] Равном.
        [limited] Огранич.
        [elias] Элайес
        [custom] Свой код
       *[other] { $name }
    }
examples = Примеры
export = Экспорт
share = Ссылка
present = Показ
present_leave = Выйти
open_whole_page = Открыть в Huffscope
language_chooser = Язык
keys = Сочетания клавиш
key_play = Пробел
key_play_effect = Пуск или пауза
key_next = →, Page Down
key_previous = ←, Page Up
key_skip = Shift + → или ←
key_skip_effect = Следующий или предыдущий символ
key_jump = Home, End
key_jump_effect = Первый или последний шаг
key_walk = Tab, затем стрелки
key_walk_effect = Обход дерева; Enter действует на узел
key_zoom = +, −, 0
key_zoom_effect = В дереве: крупнее, мельче, целиком
key_escape = Esc
key_escape_effect = Закрыть панель или закончить показ
key_help_effect = Этот список
key_help_setting = ? открывает этот список

## The page: the input

input_mode = Ввод
text = Текст
text_placeholder = Введите текст
text_placeholder_optional = Текст (по желанию)
text_placeholder_file = { $name }: введите текст, чтобы заменить
text_only_the_start = В поле показано начало длинного ввода. Правка целиком может идти медленно.
text_edit_whole = Править целиком
weights = Веса
weights_example = a:45, b:13, c:12
own_notation = Как задать код
own_code = Код
own_code_example = a:0, b:10, c:11
own_lengths = Длины
own_lengths_example = a:1, b:2, c:2
own_tree = Дерево
own_tree_example = 2 *a*bc   или   Bin (Tip 'a') (Tip 'b')
file_open = Открыть файл
file_unreadable = Не удалось прочитать { $name }. Возможно, это папка или файл перемещён.
opened_paste = Вставленное
taken_as = { $name }: принято как { $taken ->
       *[text] текст
        [bytes] текст в исходных байтах
        [weights] веса
        [code] код
        [tree] дерево
        [export] экспорт Huffscope
        [class] ответы группы (файл не покидает этот браузер)
    }
opened = { taken_as }.
opened_in_encoding = { taken_as }, в кодировке { $encoding }.
opened_binary = { $name } — не текст, поэтому файл прочитан как байты.
opened_office = { $name } — документ или книга старого формата, поэтому файл прочитан как байты. Чтобы использовать содержимое, сохраните его как xlsx, CSV или простой текст.
sheet_chooser = Лист
workbook_sheet = Использован лист «{ $sheet }».
workbook_no_sheet = В книге нет непустого листа «{ $sheet }». В ней есть { $sheets }.
workbook_empty = В файле { $name } нет ни одного непустого листа.
workbook_too_large = Файл { $name } превышает предел для книги: 16 МБ в распакованном виде и 1 048 576 ячеек на листе. Сохраните таблицу как CSV.
workbook_damaged = Не удалось прочитать { $name } как книгу. Возможно, файл повреждён или защищён паролем. Сохраните таблицу как CSV.
opened_use_as_text = Взять как текст
opened_use_as_weights = Взять как веса
opened_use_as_code = Взять как код
opened_use_as_class = Взять как ответы группы
opened_strays = { $count ->
        [1] Байт не из UTF-8 (строка { $line }, знак { $character }) прочитан как Windows-1252.
       *[other] Байты не из UTF-8 ({ $count }) прочитаны как Windows-1252; первый — в строке { $line }, знак { $character }.
    }
opened_nuls = { $count ->
        [1] Знак NUL (строка { $line }, знак { $character }) { $fate ->
           *[kept] сохранён.
            [skipped] пропущен.
        }
       *[other] Знаки NUL ({ $count }; первый — в строке { $line }, знак { $character }) { $fate ->
           *[kept] сохранены.
            [skipped] пропущены.
        }
    }
encoding_close_call = Кодировку определить трудно. Какой вариант читается правильно?
encoding_sample = { $encoding }: { $words }
encoding = Кодировка
encoding_none = Нет: байты
working_on = { $task }…
cancel = Отмена
panel_loading = Загрузка… Если это сообщение не исчезает, проверьте соединение и повторите попытку.
not_loaded = Не удалось загрузить часть Huffscope. Проверьте соединение и повторите попытку.
cancelled = Отменено.
cancelled_input = Отменено. Измените ввод, чтобы начать заново.

## The page: Rules

rules = Правила
rules_with_book = Правила: { $book }
rules_with_alphabet = Правила: алфавит { $alphabet }
rules_own = Правила: свои
rules_book = Книга
rules_book_note = Каждый набор повторяет разобранный пример из этой книги.
rules_books = Книги
rules_programs = Программы
rules_program_note = Равные веса идут как в куче этой библиотеки, поэтому важен порядок символов в списке.
rules_with_program = Правила: { $program }
rules_cut = Где делить
rules_first = Первая часть получает
rules_parts = Число частей
rules_match = Подобрать под мой учебник
rules_match_example = Вставьте его кодовые слова
rules_ties = Из равных символов брать
rules_merged = Среди равных новое дерево встаёт
rules_left = Левое поддерево
rules_zero = Цифра 0
rules_radix = Основание
rules_order = Порядок символов
rules_canonical = Канонические кодовые слова
rules_end_symbol = Символ конца после сообщения
rules_limit_automatic = На 1 меньше, чем у Хаффмана
rules_alphabet = Алфавит
rules_alphabet_automatic = Первый подходящий
rules_alphabet_list = Список букв
rules_letters = Буквы
rules_ask_first = Пауза для прогноза перед каждым решением
rules_undo = Отменить мой выбор и перестановки

## The page: the lesson and the player

lesson = Урок
views = Режим
stage = Кодовое дерево
stage_picture = Рисунок этого шага
zoom_in = Крупнее
zoom_out = Мельче
layout_chooser = Расположение
layout_automatic = Автоматически
detail_chooser = Шаг
detail_usual = Обычный
view_short = { $view ->
        [build] Сборка
        [encode] Кодер
        [decode] Декодер
        [compare] Сравн.
        [why] Почему
        [practice] Задачи
        [worksheet] Лист
       *[other] { $name }
    }
zoom_fit = Всё
storyboard = Раскадровка
gallery = Дерево после каждого символа
printed_tree = Дерево кода
bits = Биты
bits_placeholder = Цифры для декодирования или байты, например 0x6E8A
bits_reset = Сбросить
tokens = Токены
tokens_placeholder = Токены для декодирования
decoded_text = Декодированный текст
tape_flip = Изменить цифру { $number }, сейчас { $digit }
tape_more = … ещё { $more }
reply = Ответ
reply_check = Проверить
your_answer = Ваш ответ
your_answer_example = a:0, b:10, c:11   или   2 *a*bc
caption = Пояснение
verdict = Заключение
play = Пуск
play_invitation = { $view ->
        [build] Как он строится
       *[other] Показать по шагам
    }
pause = Пауза
step_first = Первый шаг
step_previous = Предыдущий шаг
step_next = Следующий шаг
step_last = Последний шаг
step_position = Шаг { $step } из { $last }
symbol_previous = Предыдущий символ
symbol_next = Следующий символ
speed = Скорость
settings = Настройки
ask_first = Паузы для прогноза
details = Подробности
table = Таблица
codewords = Кодовые слова
rows = Строки
rows_earlier = Назад
rows_later = Вперёд
rows_shown = { $first }–{ $last } из { $rows }

## The page: Export and Share

export_picture_format = Рисунок: { $format ->
        [png] PNG
        [tikz] TikZ
       *[svg] SVG
    }
export_format = Формат
export_text = Текст экспорта
export_only_the_start = Это начало. «Копировать» и «Скачать» дают всё целиком.
export_png = «Копировать» и «Скачать» дают PNG, нарисованный по этому SVG.
close = Закрыть
copy = Копировать
copied = Скопировано.
copy_blocked = Буфер обмена здесь недоступен. Текст выделен: нажмите Ctrl+C или ⌘C.
copy_picture_blocked = Буфер обмена здесь недоступен. Чтобы скопировать или сохранить рисунок, щёлкните его правой кнопкой или удерживайте.
exported_picture = Рисунок в формате PNG
download = Скачать
download_blocked = Если файл не появился, загрузки здесь запрещены. Текст выделен: нажмите Ctrl+C или ⌘C.
download_picture_blocked = Если файл не появился, загрузки здесь запрещены. Чтобы сохранить рисунок, щёлкните его правой кнопкой или удерживайте.
download_file_blocked = Если файл не появился, загрузки здесь запрещены. Откройте страницу в отдельной вкладке.
print = Печать
print_or_save = Печать или сохранение в PDF
print_blocked = Если окно не открылось, печать в этом фрейме запрещена. Откройте страницу в отдельной вкладке.
sheet_hand_out = Раздать
assign_online = Задать онлайн
hand_in = Сдать работу
hand_in_name = Ваше имя
hand_in_link = Ссылка для сдачи
hand_in_note = По этой ссылке видны ваш результат и все попытки. Отправьте её преподавателю.
course_recording = Оценка сохраняется в системе обучения после каждого вопроса.
course_missing = Оценка не записывается: система обучения не найдена. Сдайте работу ссылкой.
course_failed = Оценка не записывается: система обучения её не приняла. Сдайте работу ссылкой.
course_off = Это посещение не записывается: система обучения открыла задание для просмотра, для повторения или без зачёта.
share_link = Ссылка
share_copy = Копировать ссылку
share_step = На этом шаге
share_without_key = Для учащихся: без ответов
share_for_students = Ссылка для учащихся
share_lacks_file = Файл слишком длинный для ссылки. В неё попадут веса, но не текст.
share_local = Эта страница — файл на этом компьютере, поэтому её ссылки открываются только здесь.
qr = QR-код
qr_enlarge = Увеличить
qr_shrink = Уменьшить
qr_too_long = Эта ссылка слишком длинная для QR-кода.
embed_title = Huffscope: { $algorithm }
embed_snippet = Код для встраивания
embed_copy = Копировать код
embed_autoplay = Запускать автоматически

## Run-length coding

n_tokens = { $tokens } { $tokens ->
        [one] токен
        [many] токенов
       *[other] токена
    }
rle_times = { $count } { $count ->
        [one] раз
        [many] раз
       *[other] раза
    }
rle_count_bits = Бит на счётчик
rle_symbol_bits = Бит на символ
rle_procedure =
    пока есть символы:
      найти серию одинаковых символов
      разбить её, если счётчик полон
      записать счётчик и символ
rle_encode_procedure =
    для каждого символа:
      прибавить 1 к счётчику
      если конец серии или он полон:
        записать токен, обнулить счётчик
rle_decode_procedure =
    для каждого токена:
      повторить символ по счётчику
rle_opening = В сообщении <b>{ n_symbols }</b>. Каждая серия одинаковых символов станет одним токеном.
rle_run = { $symbol } встречается здесь { rle_times }, поэтому записываем токен <b>{ $token }</b>.
rle_run_split = Серия { $symbol } продолжается, но счётчик ({ n_bits }) вмещает не больше { $count }: разбиваем её здесь и записываем <b>{ $token }</b>.
rle_read = Читаем { $symbol }: теперь счётчик равен <b>{ $count }</b>.
rle_read_last = { rle_read } { $reason ->
        [full] Счётчик полон
        [end] Сообщение кончилось
       *[differs] Следующий символ другой
    }, поэтому записываем <b>{ $token }</b>.
rle_summary = На выходе { n_tokens } × { $each } = <b>{ n_bits }</b>: { $outcome ->
        [smaller] меньше, чем в исходном сообщении ({ $original }).
        [same] столько же, сколько в исходном сообщении.
       *[larger] больше, чем в исходном сообщении ({ $original }), ведь серии слишком коротки.
    }
rle_question = Каким будет следующий токен?
rle_decode_opening = Декодируем <b>{ n_tokens }</b> по одному.
rle_decode_token = Читаем <b>{ $token }</b> и пишем { $symbol } { rle_times }.
rle_decode_summary = Декодировано: { n_tokens }, <b>{ n_symbols }</b>.
rle_decode_nothing = Введите в поле «Токены» токены вида (4,W) (3,B), чтобы декодировать их.
rle_only_the_start = В поле «Токены» только начало сообщения: { n_tokens }.
rle_node_token = Токен { $token }
rle_token_size = Токен занимает { $count_bits } + { $symbol_bits } = { n_bits }: счётчик и символ.
rle_column_count = Счётчик
rle_column_binary = В двоичном виде
rle_statistic_encoded = бит в токенах
rle_statistic_original = бит в исходном
rle_statistic_ratio = от исходного размера
rle_bad_token = Токен { $number }, «{ $typed }»: токен состоит из счётчика и символа, например (4,W) или 4W.
rle_count_of_zero = Токен { $number }, «{ $typed }»: счётчик не может быть меньше 1.
rle_several_symbols = В токене { $number }, «{ $typed }», больше одного символа. Укажите счётчик для каждого.
rle_decoded_too_long = С токеном { $number } декодированный текст превышает предел в 1 МБ.
rle_symbol_too_narrow = Различных символов: { $symbols }, и { n_bits } на символ для них мало. Наименьшая подходящая ширина: { $least }.
example_rle = Кодирование длин серий
example_rle_point = Длинные серии сжимаются, а текст без серий растёт.

## Coders without a code tree

menu_group =
    .main = Основные алгоритмы
    .prefix = Другие префиксные коды
    .integers = Коды целых чисел
    .beyond = После Хаффмана
    .dictionaries = Серии и словари
examples_beyond = После Хаффмана
steps_table = Шаги
message_too_long = Сообщение превышает предел в 10 МБ для этого алгоритма.
compare_note_beyond = Коды Голомба и Элиаса передают список символов и, если нужно, m. Арифметическое кодирование передаёт ещё и веса, а код Танстолла — дерево и длину сообщения. LZ77 и LZ78 записывают символ 8 битами, а LZW передаёт начальный словарь. Они учитывают порядок символов и потому могут опуститься ниже границы по энтропии.
grade_wrong_at_token = Ошибка в токене { $number }
grade_wrong_at_step = Ошибка на шаге { $number }
sheet_more_kinds = Другие виды
assignment_of_algorithm = { $algorithm }.
output_encode_prompt = Закодируйте <b>{ $text }</b>.
output_decode_prompt = Декодируйте <b>{ $output }</b>. В сообщении { n_symbols }.
output_hint = Начало такое. { $step }
output_wrong_symbol = Символ { $number } неверен или пропущен.
output_too_long = Сообщение уже закончилось, а ответ продолжается.
output_mistake = { $verdict }.
output_correct = <b>Верно.</b> Ваш ответ согласуется с каждым шагом.
output_wrong = <b>{ $verdict }.</b> { $explanation }
output_differs = У вас <b>{ $given }</b>, а алгоритм записывает <b>{ $right }</b>.
output_missing = В ответе не хватает <b>{ $right }</b>.
output_not_a_bit = Позиция { $position }: «{ $character }» — не бит.
output_check_prompt = { $key ->
        [arithmetic] Введите выше сообщение, а затем свои биты, число или интервал после каждого символа.
        [tunstall] Введите выше задачу, а затем свои фразы или биты сообщения.
        [golomb] Введите выше числа, а затем свои биты или код каждого символа.
        [gamma] Введите выше числа, а затем свои биты или код каждого символа.
        [delta] Введите выше числа, а затем свои биты или код каждого символа.
       *[other] Введите выше сообщение, а затем свои токены.
    }
output_example = { $key ->
        [arithmetic] { "[0.3, 0.8) [0.3, 0.45) 0110" }
        [lz77] (0,0,a) (1,2,b)
        [lz78] (0,a) (1,b)
        [lzw] 0 1 2 4
       *[other] 011 10 0010
    }

## Dictionary coders

example_zip = Как работает ZIP?
example_zip_point = Сначала копии, потом их код Хаффмана.
example_lz77_point = Копии из скользящего окна.
example_lz78_point = Словарь растёт как префиксное дерево.
example_lzw_point = Номер приходит раньше своей записи.
lz_summary = На выходе { n_tokens }, <b>{ n_bits }</b>: { $outcome ->
        [smaller] меньше, чем в исходном сообщении ({ $original }).
        [same] столько же, сколько в исходном сообщении.
       *[larger] больше, чем в исходном сообщении ({ $original }).
    } Коду Хаффмана нужно { $huffman }, не считая дерева.
lz_place = Токен { $number } из { $tokens }
lz_statistic_huffman = бит по Хаффману, всё сообщение
lz_decode_nothing = Введите токены в поле «Токены», чтобы их декодировать.
lz_bad_token = Не удаётся прочитать токен { $number }, «{ $typed }». Пишите токены так: { $example }.
lz_several_symbols = В токене { $number }, «{ $typed }», больше одного символа.
lz_token_error = Не удаётся декодировать токен { $number }, «{ $typed }». { $cause }
lz_decoded_too_long = Декодированный текст превысил бы предел в 1 МБ.
lz_empty_token = Он не задаёт ни одного символа.
lz_after_the_end = Предыдущий токен завершает сообщение.
lz_unknown_number = Сейчас в словаре есть только номера от { $first } до { $last }.
lz_column_phrase = Фраза
lz_column_next = Далее
lz_column_output = Выход
lz_column_entry = Запись
lz77_window = Буфер поиска
lz77_ahead = Буфер просмотра
lz77_equal = Из равных совпадений
equal =
    .nearest = Ближайшее
    .farthest = Самое дальнее
form =
    .triples = Тройки
    .lzss = Литералы и пары (LZSS)
lz77_least = Кратчайшая копия
lz77_search_buffer = буфер поиска
lz77_look_ahead = просмотр
lz77_column_match = Копия
lz77_column_offset = Смещение
lz77_node_unknown = Ещё не декодирован
lz77_node_gap = Символы, которые не показаны
lz77_conventions = Размер буфера поиска <b>{ $window }</b>, буфера просмотра <b>{ $ahead }</b>. Берём { $equal ->
        [farthest] самое дальнее
       *[nearest] ближайшее
    } из самых длинных совпадений и пишем { $form ->
        [lzss] (смещение, длина) или литерал, если совпадение короче { $least }.
       *[triples] (смещение, длина, следующий символ).
    }
lz77_widths = { $form ->
        [lzss] Биты: 1 на флаг, затем { $symbol } на литерал или { $offset } на смещение и { $length } на длину.
       *[triples] Биты: { $offset } на смещение, { $length } на длину и { $symbol } на символ.
    }
lz77_procedure =
    найти самое длинное совпадение с началом в буфере поиска
      оно может заходить в буфер просмотра
    записать (смещение, длина, следующий символ) и сдвинуть окно
lzss_procedure =
    найти самое длинное совпадение с началом в буфере поиска
      оно может заходить в буфер просмотра
    записать (смещение, длина) или литерал и сдвинуть окно
lz77_decode_procedure =
    прочитать токен и отступить на его смещение
    скопировать символы по одному
    дописать его символ, если он есть
lz77_match = Самое длинное совпадение — <b>{ $phrase }</b>: длина <b>{ $length }</b>, смещение <b>{ $offset }</b>.
lz77_tie = Оно { $equal ->
        [farthest] самое дальнее
       *[nearest] ближайшее
    } из { $equals } такой же длины.
lz77_too_short = Все совпадения короче { $least }, поэтому { $symbol } идёт литералом.
lz77_no_room = Токен должен кончаться символом, а остался только { $symbol }, поэтому ничего не копируется.
lz77_no_match = В буфере поиска нет { $symbol }, так что совпадения нет.
lz77_write = Записываем <b>{ $token }</b>. Окно сдвинется на { n_symbols }.
lz77_read = Читаем <b>{ $token }</b>: отступаем на <b>{ $offset }</b> и копируем <b>{ n_symbols }</b>.
lz77_read_literal = Читаем <b>{ $token }</b>: копировать нечего.
lz77_append = Дописываем { $symbol }.
lz77_copy = Скопировано <b>{ $phrase }</b>.
lz77_copy_and_append = Скопировано <b>{ $phrase }</b>, а за ним идёт { $symbol }.
lz77_overlap = Символ { $number } из { $length } в копии — { $symbol }, он взят со смещения { $offset }.
lz77_overlap_reason = Его только что записала эта же копия.
lz77_offset_of_zero = Для копии нужно смещение не меньше 1.
lz77_bad_offset = Его смещение уходит за начало: в тексте пока { n_symbols }.
lz77_length_symbol = длина { $length }
lz77_to_huffman = Закодировать токены по Хаффману
lz77_show_copies = Показать его копии
lz_code_bits = Наибольшая длина номера, бит
lz_widths = Длина номера
widths =
    .growing = Растёт со словарём
    .fixed = Постоянная
lz_full = Полный словарь
full =
    .keep = Остаётся как есть
    .reset = Начинается заново
lz_too_narrow = Начальный словарь доходит до номера { $last }, а он не помещается в { n_bits }. Предел — 16 бит.
lz_width = Номер занимает { n_bits }.
lz_growing_width = Длина номера в битах растёт со словарём от { $least } до { $bits }.
lz_symbol_width = Символ занимает { n_bits }.
lz_node_entry = Запись { $number }, { $phrase }
lz_tape = Фразы и их токены
lz_add = Добавляем <b>{ $phrase }</b> под номером <b>{ $number }</b>.
lz_reset = Словарь полон и начинается заново.
lz_stays_full = Словарь полон, и ничего не добавляется.
lz_write = В словаре есть <b>{ $phrase }</b>, но без { $symbol } в конце, поэтому пишем <b>{ $token }</b>.
lz_write_last = Сообщение кончается фразой <b>{ $phrase }</b> из словаря, поэтому пишем <b>{ $token }</b>.
lz_read = Читаем <b>{ $token }</b> и пишем <b>{ $phrase }</b>.
lz78_write_new = Ни одна фраза не начинается с { $symbol }, поэтому пишем <b>{ $token }</b>.
lz78_conventions = Вначале в словаре только пустая фраза с номером 0. Каждый токен — это (номер, следующий символ), и он добавляет одну фразу.
lz78_procedure =
    найти в словаре самую длинную фразу, идущую дальше
    записать (её номер, следующий символ)
    добавить в словарь фразу с этим символом
lz78_decode_procedure =
    прочитать (номер, символ)
    записать эту фразу, а затем символ
    добавить их в словарь
lzw_procedure =
    найти в словаре самую длинную фразу, идущую дальше
    записать её номер
    добавить фразу со следующим символом и продолжить с него
lzw_decode_procedure =
    прочитать номер и записать его фразу
      если он ещё неизвестен, это предыдущая фраза с её первым символом
    добавить предыдущую фразу с первым символом этой
lzw_conventions = Начальный словарь: <b>{ $letters }</b>. Новые фразы нумеруются с <b>{ $next }</b>.
lzw_end_code_is = Код конца — <b>{ $number }</b>.
lzw_write_end = Пишем код конца, <b>{ $token }</b>.
lzw_read_end = Читаем код конца, <b>{ $token }</b>, и останавливаемся.
lzw_not_yet_known = Читаем <b>{ $token }</b>, а у получателя его ещё нет. Отправитель только что его добавил, значит, это <b>{ $previous }</b> и ещё один символ.
lzw_worked_out = Этот символ — первый в самой фразе, а она начинается как <b>{ $previous }</b>. Добавляем <b>{ $phrase }</b> под номером <b>{ $token }</b> и пишем её.
lzw_guessed_alphabet = Начальный словарь не задан, поэтому взяты 256 байтов. Другие есть в «Правилах».
lzw_first_dictionary = Начальный словарь
lzw_own_symbols = Символы сообщения
lzw_start = Первый номер
lzw_numbers = Номера
lzw_decimal = Десятичные
lzw_hex = Шестнадцатеричные
lzw_end_code = Код конца
lzw_no_end_code = Нет
lzw_end_code_after = После одиночных символов
lzw_preset = Нумеровать символы сообщения с { $start }
lzw_preset_ascii = ASCII в шестнадцатеричном виде, 80 — конец

## Codes for whole numbers

example_golomb = Код Голомба
example_golomb_point = Частное и остаток.
golomb_m = Делитель m
golomb_m_best = Лучший для этих данных
golomb_quotient = Частное — это
golomb_ones = Единицы и затем ноль
golomb_zeros = Нули и затем единица
golomb_guessed = Значение m не задано, поэтому взято 1. Выберите его в «Правилах».
golomb_rule = { $kind ->
        [unary] При <b>m = 1</b> это унарный код: n записывается как n раз { $digit } и затем { $stop }.
        [rice] Код Райса, <b>m = { $m }</b>: частное в унарном коде с { $stop } в конце, затем остаток в двоичном.
       *[golomb] Код Голомба, <b>m = { $m }</b>: частное в унарном коде с { $stop } в конце, затем остаток в усечённом двоичном.
    }
gamma_rule = Гамма-код Элиаса: по нулю на каждую двоичную цифру после первой, затем само число в двоичном виде.
delta_rule = Дельта-код Элиаса: число двоичных цифр в гамма-коде, затем все цифры после первой.
integers_stand_for = { $symbols } обозначают числа начиная с { $first }.
integers_symbol = { $symbol } обозначает { $number }.
golomb_unary = <b>{ $number }</b> в унарном коде — <b>{ $codeword }</b>.
golomb_division = <b>{ $number }</b> = { $quotient } × { $m } + { $remainder }. Частное даёт { $head }, остаток — { $tail }, и получается код <b>{ $codeword }</b>.
golomb_long_remainder = К остатку от { $short } и больше прибавляется { $short }, так что это { $sum } в двоичном виде.
gamma_number = <b>{ $number }</b> в двоичном виде — { $binary }, и нулей перед ним { $zeros }: <b>{ $codeword }</b>.
delta_number = <b>{ $number }</b> в двоичном виде — { $binary }. Его длина, { $digits }, в гамма-коде — { $head }, а дальше идут цифры после первой: <b>{ $codeword }</b>.
golomb_procedure =
    разделить число на m
    записать частное в унарном коде
    записать остаток в усечённом двоичном коде
gamma_procedure =
    сосчитать двоичные цифры числа
    записать на один ноль меньше
    записать цифры
delta_procedure =
    сосчитать двоичные цифры числа
    записать их количество в гамма-коде
    записать цифры после первой
integers_endless = Дерево бесконечно: пустые ветви ведут ко всем остальным числам.
integers_column_prefix = Первая часть
integers_column_suffix = Вторая часть
integers_out_of_range = В этом коде нет слова для { $number }. Он принимает целые числа от { $first } до 4 294 967 295.
integers_too_large = Позиция { $position }: код, который здесь начинается, задаёт число больше предела 4 294 967 295.
integers_too_long = Длина кода числа { $number } была бы { $length }, а предел — { $most }. Выберите m побольше.
integers_unreadable = «{ $typed }» — не биты и не список кодов.
golomb_choosing = Выбор m
golomb_best = Лучше всего <b>m = { $m }</b>: в среднем <b>{ $average }</b> бит на символ. У кода Хаффмана <b>{ $huffman }</b>.

## Arithmetic coding

example_arithmetic = Арифметическое кодирование
example_arithmetic_point = Всё сообщение как одно число.
example_under_a_bit = Меньше бита на символ
example_under_a_bit_point = 0,9 и 0,1 против Хаффмана.
arithmetic_tag = Число
tag =
    .midpoint = Середина интервала
    .shortest = Кратчайшая дробь внутри
arithmetic_register = Вычислять в
arithmetic_exact = Точных дробях
arithmetic_register_of = Регистры: { n_bits }
arithmetic_too_narrow = Регистр в { n_bits } слишком узок для этих весов: после сокращения их сумма { $total }, а четверть его диапазона должна быть не меньше. Наименьшая подходящая ширина — { $least }.
arithmetic_round_the_weights = Предел — 32, поэтому округлите веса.
arithmetic_weightless = У «{ $symbol }» вес 0, поэтому его интервал пуст и закодировать его нельзя.
arithmetic_needs_message = Веса делят отрезок от 0 до 1. Введите сообщение в поле «Текст», чтобы закодировать его.
arithmetic_takes_over = Сообщение длиннее, чем { n_symbols }, поэтому оно кодируется в 32-битных регистрах, а не в точных дробях.
arithmetic_tag_unused = Правило выбора числа действует только для точных дробей.
arithmetic_statistic_information = бит информации
arithmetic_statistic_huffman = бит по Хаффману
arithmetic_intervals = Интервалы
arithmetic_low = Начало
arithmetic_high = Конец
arithmetic_width = Ширина
arithmetic_node_final = Интервал сообщения
arithmetic_node_interval = Интервал
arithmetic_node_outside = Вне интервала
arithmetic_procedure =
    начать с интервала от 0 до 1
    для каждого символа разделить интервал по вероятностям
      оставить часть этого символа
    выбрать число внутри последнего интервала
    передать его биты
arithmetic_decode_procedure =
    начать с интервала от 0 до 1
    до конца сообщения делить интервал по вероятностям
      записать символ, в чью часть попало число, и оставить её
arithmetic_opening = Начинаем с интервала от 0 до 1. Ширина части каждого символа равна его вероятности.
arithmetic_narrow = Следующий символ — { $symbol }, оставляем его часть, { $probability } интервала: <b>{ $interval }</b>.
arithmetic_question = Каким будет следующий интервал?
arithmetic_midpoint = Берём середину, <b>{ $tag }</b>. Ширина равна { $width }, поэтому оставляем ⌈log₂ 1/ширина⌉ + 1 = <b>{ n_bits }</b>.
arithmetic_shortest = Берём кратчайшую двоичную дробь внутри интервала: 0,{ $codeword }, то есть <b>{ $tag }</b>.
arithmetic_summary = Передаём <b>{ $codeword }</b>. Это <b>{ n_bits }</b>, а количество информации в сообщении — { $information } бит.
arithmetic_decode_opening = Получено число <b>{ $tag }</b>. Начинаем с интервала от 0 до 1.
arithmetic_locate = Число { $tag } попало в часть символа { $symbol }: пишем его и оставляем <b>{ $interval }</b>.
arithmetic_decoded = Останавливаемся, получив <b>{ n_symbols }</b>. По одному числу не видно, где кончается сообщение: нужна длина или символ конца.
arithmetic_decode_nothing = Введите в поле «Биты» биты или число вроде 0,772352 и выберите, сколько символов декодировать.
arithmetic_length = Сколько символов декодировать
arithmetic_until_end = До символа конца
arithmetic_as_the_text = { $symbols }, как в тексте
arithmetic_needs_length = Одно число задаёт сообщения любой длины. Выберите, сколько символов декодировать, или добавьте символ конца.
arithmetic_bad_tag = «{ $typed }» не подходит: нужно число не меньше 0 и меньше 1.
arithmetic_needs_bits = Целочисленному кодеру нужны биты, а не десятичная дробь.
arithmetic_too_long = Предел числа декодируемых символов — { $most }.
arithmetic_no_end = Декодирование остановлено: получено { n_symbols }, а символа конца нет.
arithmetic_only_the_start = Декодируется только начало: { n_symbols }.
arithmetic_read_as_decimal = Число прочитано как десятичное, хотя в нём только цифры 0 и 1.
arithmetic_as_bits = Прочитать как биты
arithmetic_conventions = Веса <b>{ $weights }</b> делят интервал в этом порядке.
arithmetic_tag_rule = { $tag ->
        [shortest] Передаются биты кратчайшей двоичной дроби из последнего интервала.
       *[midpoint] Передаются биты середины последнего интервала.
    }
arithmetic_register_rule = В регистре { n_bits }.
arithmetic_bad_interval = «{ $typed }» — не интервал. Напишите два числа, например { "[0,3; 0,8)" }.
arithmetic_wrong_interval = После { $symbol } интервал равен <b>{ $interval }</b>.
arithmetic_outside = Ваше число { $tag } лежит вне <b>{ $interval }</b>, интервала после { $symbol }.
arithmetic_decodes_to = Здесь ваши биты дают { $given }, а не { $right }.
arithmetic_column_action = Действие
arithmetic_column_pending = Отлож.
registers_title = Регистры: { n_bits }
registers_sent = Передано: <b>{ $bits }</b>
registers_opening = Интервал хранят два регистра, в каждом { n_bits }: начало <b>{ $low }</b>, конец <b>{ $high }</b>.
registers_decode_opening = В регистр числа идут первые { n_bits }: <b>{ $tag }</b>.
registers_narrow = Следующий символ — { $symbol }, оставляем его часть: от <b>{ $low }</b> до <b>{ $high }</b>.
registers_locate = Число { $tag } попало в часть символа { $symbol }: пишем его и оставляем от <b>{ $low }</b> до <b>{ $high }</b>.
registers_half = { $half }: интервал лежал в { $half ->
        [E1] нижней
       *[E2] верхней
    } половине, поэтому передаём <b>{ $sent }</b> и удваиваем её.
registers_pending_follow = Отложенные биты противоположны первому.
registers_middle = E3: интервал лежал в средней половине, поэтому удваиваем её. Следующий бит пока неизвестен; отложено: <b>{ $pending }</b>.
registers_shift = { $half }: интервал лежал в { $half ->
        [E1] нижней
        [E2] верхней
       *[E3] средней
    } половине: удваиваем её и читаем ещё бит. Теперь число равно <b>{ $tag }</b>.
registers_summary = В конце передаём <b>{ $ending }</b>: это четверть, лежащая внутри интервала. Всего <b>{ n_bits }</b> на { $information } бит информации.
registers_procedure =
    начало — все нули, конец — все единицы
    для каждого символа оставить его часть и, пока возможно:
      E1, нижняя половина: передать 0 и отложенные единицы
      E2, верхняя половина: передать 1 и отложенные нули
      E3, средняя половина: отложить ещё один бит
    передать ещё два бита и все отложенные
registers_decode_procedure =
    заполнить регистр числа первыми битами
    записать символ, в чью часть попало число, и оставить её
      масштабировать, как отправитель, читая по биту
arithmetic_why = Код Хаффмана тратит <b>{ $huffman }</b> бит на символ при любой длине сообщения. Арифметическое кодирование теряет меньше 2 бит на всё сообщение и потому приближается к энтропии, <b>{ $entropy }</b>.
arithmetic_rates = Ожидаемое число бит на символ
arithmetic_message_length = Символов в сообщении
arithmetic_series = Арифметическое, не более
arithmetic_series_huffman = Хаффман
arithmetic_series_blocks = Хаффман по блокам
arithmetic_blocks_note = Хаффман по блокам берёт всё сообщение как один блок, и ему нужен код для каждого возможного сообщения. Линия обрывается, когда их больше { $most }.

## Tunstall codes

example_tunstall = Код Танстолла
example_tunstall_point = Длинные фразы, коды одной длины.
tunstall_width = Бит в коде
tunstall_width_automatic = На один больше нужного
tunstall_weightless = У «{ $symbol }» вес 0, а коду Танстолла нужны положительные веса.
tunstall_too_few = Коду Танстолла нужно хотя бы два разных символа.
tunstall_too_narrow = Кодов длиной { n_bits } не хватит на { n_symbols }. Наименьшая подходящая длина — { $least }, а предел — { $most }.
tunstall_node = Фраза { $phrase }, вероятность { $probability }
tunstall_column_split = Какой лист делится
tunstall_column_probability = Вероятность
tunstall_column_leaves = Листьев
tunstall_statistic_codewords = доступных кодов
tunstall_statistic_phrase = символов во фразе
tunstall_procedure =
    начать с листа для каждого символа
    пока хватает кодов для новых листьев:
      разделить самый вероятный лист, из равных — самый старый
    пронумеровать листья слева направо
tunstall_encode_procedure =
    пройти по символам от корня до листа
    записать его код
    неоконченную последнюю фразу дополнить первым символом
tunstall_decode_procedure =
    прочитать биты одного кода
    записать фразу его листа
tunstall_opening = Начинаем с листа для каждого символа. В коде { n_bits }, так что листьев может быть до <b>{ $most }</b>.
tunstall_split = Самый вероятный лист — <b>{ $phrase }</b> ({ $probability }), делим его. Листьев стало <b>{ $leaves }</b>.
tunstall_tie = У <b>{ $other }</b> та же вероятность, но первым идёт более старый лист.
tunstall_question = Какой лист делится следующим?
tunstall_number = После ещё одного деления листьев стало бы { $leaves }, а кодов всего { $most }. Нумеруем листья слева направо.
tunstall_summary = В коде { n_bits }, а средняя длина фразы { $length }, так что на символ уходит <b>{ $rate }</b> бит.
tunstall_tape = Фразы и их коды
tunstall_encode_opening = Режем сообщение на фразы, каждая из которых ведёт от корня к листу.
tunstall_decode_opening = В каждом коде { n_bits }, поэтому режем биты на части такой длины.
tunstall_write = Символы <b>{ $phrase }</b> ведут в лист, поэтому пишем <b>{ $codeword }</b>.
tunstall_fill_up = Сообщение кончается внутри фразы. Дополняем её символом { $symbol } до <b>{ $phrase }</b> и пишем <b>{ $codeword }</b>. Чтобы отбросить лишнее, получателю нужна длина.
tunstall_read = Читаем <b>{ $codeword }</b> и пишем его фразу, <b>{ $phrase }</b>.
tunstall_read_part = Читаем <b>{ $codeword }</b>, это <b>{ $phrase }</b>. Сообщению принадлежит только её начало: { n_symbols }.
tunstall_parsed = В сообщении { n_symbols }, и оно занимает { $phrases } × { $each } = <b>{ n_bits }</b>.
tunstall_unused = Позиция { $position }: кода { $codeword } нет ни у одной фразы.
tunstall_ends_inside = Позиция { $position }: биты кончаются внутри кода, а в нём должно быть { n_bits }.
tunstall_conventions = В коде Танстолла ({ n_bits }) для весов <b>{ $weights }</b> листья нумеруются слева. Из равных листьев делится самый старый, а последняя фраза дополняется символом { $symbol }.
tunstall_not_split = На этом шаге <b>{ $phrase }</b> — самый вероятный лист, и он делится.
tunstall_no_leaf = В дереве нет листа <b>{ $phrase }</b>.
tunstall_bits_need_message = Биты можно проверить только по сообщению. Введите его в поле «Текст» или перечислите фразы.
arithmetic_digits_left_out = У длинного числа показаны только последние цифры, в которых концы различаются. В экспорте есть все.
