error: помилка
warning: попередження
unmet: вимогу не виконано
note: примітка
