title: Інструкції з технічного обслуговування
own_name: Українська
count: "{count} {count:тип|типи|типів} обладнання"
equipment: Обладнання
revision: Редакція
state: Зауваження
revision_number: редакція {revision}
unmet_count: "{count} {count:невиконана вимога|невиконані вимоги|невиконаних вимог}"
warning_count: "{count} {count:попередження|попередження|попереджень}"
no_remarks: немає
unmet: Вимогу не виконано
edition_uk: Українською
edition_en: Англійською
edition_uk_en: Двома мовами
instruction: Інструкція
card: Контрольна карта ТО
form: Форма для телефона
calculations: Розрахунки
results: Усі результати
outdated: застарів
changes: Повідомлення про зміни
