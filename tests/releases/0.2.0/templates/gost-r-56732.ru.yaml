# ГОСТ Р 56732-2015, редакция 2022: Эмиссия волокон из минеральной ваты при обдувании
#
# Заполните всё, что помечено «обязательно». «Если применимо» зависит от метода или от другого ответа.
# Неизмеренное оставьте пустым: пустая ячейка никогда не считается нулём.
# Число даётся в единице, указанной рядом. Для другой единицы замените её или впишите после числа.
# Результат ниже предела обнаружения пишите как <0,5, расширенную неопределённость (k = 2) — как 0,058 ±
#   0,006.
# Даты пишите как 2026-06-22, время — как 2026-06-22 08:00.
# Готовые результаты указывать необязательно. Указанный результат пересчитывается по вашим данным и
#   сравнивается.
# Если добавляете `base:`, удалите пустые поля: здесь пустое поле отменяет значение из base.

ruleset: gost-r-56732                   # обязательно; Набор правил для ГОСТ Р 56732-2015
edition:                                # необязательно; Редакция; по умолчанию действующая на дату испытания; 2015 | 2022
id: wool-2026-014                       # необязательно; Ваш номер этого испытания
date: 2026-04-24                        # обязательно; Дата окончания испытания
decision_rule:                          # необязательно; Как неопределённость учитывается при сравнении с нормой (по умолчанию simple); simple | guarded | non-binary
notes:                                  # необязательно; Примечания, выводятся в отчёте

ageing:
  moisture [%]: 8                       # обязательно; Влажность по массе при состаривании; пункт 6
  sealed: yes                           # обязательно; Влажные образцы были запечатаны в полиэтиленовые пакеты; да | нет; пункт 6
  cycles: 100                           # обязательно; Число циклов замораживания и оттаивания; пункт 6
  freeze_temperature [degC]: -20        # обязательно; Температура замораживания; пункт 6
  freeze_time [h]: 6                    # обязательно; Время замораживания в каждом цикле; пункт 6
  thaw_temperature [degC]: 20           # обязательно; Температура оттаивания; пункт 6
  thaw_time [h]: 6                      # обязательно; Время оттаивания в каждом цикле; пункт 6
  dried: yes                            # обязательно; Состаренные образцы были высушены до постоянной массы; да | нет; пункт 6.2
  injection_volume [mL]: 0.2            # обязательно; Объём воды, введённой в каждую точку; пункт 6.2
air_speed [m/s]: 21                     # обязательно; Скорость воздуха над образцами; пункт 7
fit:                                    # необязательно; Проходит ли прямая через начало координат или имеет свободный член (по умолчанию origin); origin | intercept; пункт 8
rig:
  depth [mm]: 130                       # обязательно; Глубина короба от основания под образцами до крышки; пункт 5
  inlet_filter: yes                     # обязательно; На воздухозаборе есть сменный фильтр; да | нет; пункт 5
  max_air_speed [m/s]: 26               # обязательно; Наибольшая скорость воздуха, которую может поддерживать вентилятор; пункт 5
  specimens_level: yes                  # обязательно; Образцы лежат вровень друг с другом и с нижним краем воздухозаборной щели; да | нет; пункт 6.3
report:
  number: 14/2026                       # обязательно; Номер протокола испытаний; пункт 8
  laboratory: Example insulation laboratory  # обязательно; Лаборатория; пункт 8
service:
  max_air_speed [m/s]:                  # необязательно; Наибольшая скорость воздуха в вентилируемой прослойке (по умолчанию 1 m/s); пункт 8.4
  life [year]:                          # необязательно; Срок эксплуатации (по умолчанию 50 year); пункт 8.4

# Марки минеральной ваты (обязательно). Укажите строки или имя файла CSV либо XLSX.
grades:
  # - grade:                            # обязательно; Марка
  #   density [kg/m3]:                  # обязательно; Средняя плотность; пункт 8
  #   product_thickness [m]:            # обязательно; Толщина изделия; пункт 6.1
  #   conductivity [W/(m*K)]:           # если применимо; Расчётная теплопроводность; пункт 8.5
  #   emission_coefficient [m/s]:       # необязательно; Коэффициент эмиссии марки (заявленный результат); пункт 8.3
  #   annual_loss [kg/m2]:              # необязательно; Эмиссия волокон за год эксплуатации (заявленный результат); пункт 8.4
  #   lifetime_loss [kg/m2]:            # необязательно; Эмиссия волокон за срок эксплуатации (заявленный результат); пункт 8.4
  - {grade: FACADE, "density [kg/m3]": 90, "product_thickness [m]": 0.10, "conductivity [W/(m*K)]": 0.038}
  - {grade: ROOF, "density [kg/m3]": 75, "product_thickness [m]": 0.10, "conductivity [W/(m*K)]": 0.041}

# Образцы (обязательно, пункт 6). Укажите строки или имя файла CSV либо XLSX.
specimens:
  # - specimen:                         # обязательно; Образец
  #   grade:                            # обязательно; Марка
  #   length [m]:                       # обязательно; Длина
  #   width [m]:                        # обязательно; Ширина
  #   thickness [m]:                    # обязательно; Толщина
  #   final_thickness [m]:              # необязательно; Толщина после испытания, если её измеряли; пункт 8.5
  #   emission_rate [g/d]:              # необязательно; Скорость убыли массы (заявленный результат); пункт 8.2
  #   emission_coefficient [m/s]:       # необязательно; Коэффициент эмиссии образца (заявленный результат); пункт 8.3
  - {specimen: FACADE/1, grade: FACADE, "length [m]": 0.25, "width [m]": 0.25, "thickness [m]": 0.10}
  - {specimen: FACADE/2, grade: FACADE, "length [m]": 0.25, "width [m]": 0.25, "thickness [m]": 0.10}
  - {specimen: ROOF/1, grade: ROOF, "length [m]": 0.25, "width [m]": 0.25, "thickness [m]": 0.10}
  - {specimen: ROOF/2, grade: ROOF, "length [m]": 0.25, "width [m]": 0.25, "thickness [m]": 0.10}

# Все взвешивания, включая взвешивание до предварительного обдува (обязательно, пункт 7). Укажите строки или
#   имя файла CSV либо XLSX.
weighings:
  # - specimen:                         # обязательно; Образец
  #   date:                             # обязательно; Дата взвешивания
  #   mass [g]:                         # если применимо; Масса
  #   room_temperature [degC]:          # если применимо; Температура в помещении
  #   room_humidity [%]:                # если применимо; Относительная влажность в помещении
  - {specimen: FACADE/1, date: 2026-01-13, "mass [g]": 563.49, "room_temperature [degC]": 21.3, "room_humidity [%]": 48}
  - {specimen: FACADE/1, date: 2026-01-14, "mass [g]": 563.39, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/1, date: 2026-01-14, "mass [g]": 563.37, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/1, date: 2026-01-14, "mass [g]": 563.42, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/1, date: 2026-01-14, "mass [g]": 563.40, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/1, date: 2026-01-21, "mass [g]": 563.26, "room_temperature [degC]": 22.0, "room_humidity [%]": 44}
  - {specimen: FACADE/1, date: 2026-01-28, "mass [g]": 563.08, "room_temperature [degC]": 22.3, "room_humidity [%]": 48}
  - {specimen: FACADE/1, date: 2026-02-04, "mass [g]": 563.00, "room_temperature [degC]": 21.2, "room_humidity [%]": 40}
  - {specimen: FACADE/1, date: 2026-02-11, "mass [g]": 562.84, "room_temperature [degC]": 22.7, "room_humidity [%]": 44}
  - {specimen: FACADE/1, date: 2026-02-18, "mass [g]": 562.63, "room_temperature [degC]": 22.5, "room_humidity [%]": 40}
  - {specimen: FACADE/1, date: 2026-02-25, "mass [g]": 562.50, "room_temperature [degC]": 21.9, "room_humidity [%]": 47}
  - {specimen: FACADE/1, date: 2026-03-04, "mass [g]": 562.39, "room_temperature [degC]": 21.5, "room_humidity [%]": 49}
  - {specimen: FACADE/1, date: 2026-03-11, "mass [g]": 562.24, "room_temperature [degC]": 22.8, "room_humidity [%]": 40}
  - {specimen: FACADE/1, date: 2026-03-18, "mass [g]": 562.11, "room_temperature [degC]": 21.1, "room_humidity [%]": 45}
  - {specimen: FACADE/1, date: 2026-03-25, "mass [g]": 561.92, "room_temperature [degC]": 22.9, "room_humidity [%]": 44}
  - {specimen: FACADE/1, date: 2026-04-01, "mass [g]": 561.81, "room_temperature [degC]": 21.4, "room_humidity [%]": 44}
  - {specimen: FACADE/1, date: 2026-04-08, "mass [g]": 561.65, "room_temperature [degC]": 21.1, "room_humidity [%]": 42}
  - {specimen: FACADE/1, date: 2026-04-15, "mass [g]": 561.47, "room_temperature [degC]": 21.9, "room_humidity [%]": 45}
  - {specimen: FACADE/1, date: 2026-04-22, "mass [g]": 561.35, "room_temperature [degC]": 21.5, "room_humidity [%]": 42}
  - {specimen: FACADE/1, date: 2026-04-24, "mass [g]": 561.33, "room_temperature [degC]": 21.4, "room_humidity [%]": 45}
  - {specimen: FACADE/2, date: 2026-01-13, "mass [g]": 559.89, "room_temperature [degC]": 21.3, "room_humidity [%]": 48}
  - {specimen: FACADE/2, date: 2026-01-14, "mass [g]": 559.82, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/2, date: 2026-01-14, "mass [g]": 559.80, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/2, date: 2026-01-14, "mass [g]": 559.81, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/2, date: 2026-01-14, "mass [g]": 559.77, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: FACADE/2, date: 2026-01-21, "mass [g]": 559.61, "room_temperature [degC]": 22.0, "room_humidity [%]": 44}
  - {specimen: FACADE/2, date: 2026-01-28, "mass [g]": 559.49, "room_temperature [degC]": 22.3, "room_humidity [%]": 48}
  - {specimen: FACADE/2, date: 2026-02-04, "mass [g]": 559.29, "room_temperature [degC]": 21.2, "room_humidity [%]": 40}
  - {specimen: FACADE/2, date: 2026-02-11, "mass [g]": 559.10, "room_temperature [degC]": 22.7, "room_humidity [%]": 44}
  - {specimen: FACADE/2, date: 2026-02-18, "mass [g]": 558.96, "room_temperature [degC]": 22.5, "room_humidity [%]": 40}
  - {specimen: FACADE/2, date: 2026-02-25, "mass [g]": 558.81, "room_temperature [degC]": 21.9, "room_humidity [%]": 47}
  - {specimen: FACADE/2, date: 2026-03-04, "mass [g]": 558.64, "room_temperature [degC]": 21.5, "room_humidity [%]": 49}
  - {specimen: FACADE/2, date: 2026-03-11, "mass [g]": 558.45, "room_temperature [degC]": 22.8, "room_humidity [%]": 40}
  - {specimen: FACADE/2, date: 2026-03-18, "mass [g]": 558.28, "room_temperature [degC]": 21.1, "room_humidity [%]": 45}
  - {specimen: FACADE/2, date: 2026-03-25, "mass [g]": 558.12, "room_temperature [degC]": 22.9, "room_humidity [%]": 44}
  - {specimen: FACADE/2, date: 2026-04-01, "mass [g]": 557.97, "room_temperature [degC]": 21.4, "room_humidity [%]": 44}
  - {specimen: FACADE/2, date: 2026-04-08, "mass [g]": 557.79, "room_temperature [degC]": 21.1, "room_humidity [%]": 42}
  - {specimen: FACADE/2, date: 2026-04-15, "mass [g]": 557.61, "room_temperature [degC]": 21.9, "room_humidity [%]": 45}
  - {specimen: FACADE/2, date: 2026-04-22, "mass [g]": 557.45, "room_temperature [degC]": 21.5, "room_humidity [%]": 42}
  - {specimen: FACADE/2, date: 2026-04-24, "mass [g]": 557.36, "room_temperature [degC]": 21.4, "room_humidity [%]": 45}
  - {specimen: ROOF/1, date: 2026-01-13, "mass [g]": 470.29, "room_temperature [degC]": 21.3, "room_humidity [%]": 48}
  - {specimen: ROOF/1, date: 2026-01-14, "mass [g]": 470.17, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/1, date: 2026-01-14, "mass [g]": 470.21, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/1, date: 2026-01-14, "mass [g]": 470.23, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/1, date: 2026-01-14, "mass [g]": 470.21, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/1, date: 2026-01-21, "mass [g]": 469.93, "room_temperature [degC]": 22.0, "room_humidity [%]": 44}
  - {specimen: ROOF/1, date: 2026-01-28, "mass [g]": 469.66, "room_temperature [degC]": 22.3, "room_humidity [%]": 48}
  - {specimen: ROOF/1, date: 2026-02-04, "mass [g]": 469.42, "room_temperature [degC]": 21.2, "room_humidity [%]": 40}
  - {specimen: ROOF/1, date: 2026-02-11, "mass [g]": 469.20, "room_temperature [degC]": 22.7, "room_humidity [%]": 44}
  - {specimen: ROOF/1, date: 2026-02-18, "mass [g]": 468.93, "room_temperature [degC]": 22.5, "room_humidity [%]": 40}
  - {specimen: ROOF/1, date: 2026-02-25, "mass [g]": 468.65, "room_temperature [degC]": 21.9, "room_humidity [%]": 47}
  - {specimen: ROOF/1, date: 2026-03-04, "mass [g]": 468.42, "room_temperature [degC]": 21.5, "room_humidity [%]": 49}
  - {specimen: ROOF/1, date: 2026-03-11, "mass [g]": 468.11, "room_temperature [degC]": 22.8, "room_humidity [%]": 40}
  - {specimen: ROOF/1, date: 2026-03-18, "mass [g]": 467.87, "room_temperature [degC]": 21.1, "room_humidity [%]": 45}
  - {specimen: ROOF/1, date: 2026-03-25, "mass [g]": 467.65, "room_temperature [degC]": 22.9, "room_humidity [%]": 44}
  - {specimen: ROOF/1, date: 2026-04-01, "mass [g]": 467.36, "room_temperature [degC]": 21.4, "room_humidity [%]": 44}
  - {specimen: ROOF/1, date: 2026-04-08, "mass [g]": 467.09, "room_temperature [degC]": 21.1, "room_humidity [%]": 42}
  - {specimen: ROOF/1, date: 2026-04-15, "mass [g]": 466.81, "room_temperature [degC]": 21.9, "room_humidity [%]": 45}
  - {specimen: ROOF/1, date: 2026-04-22, "mass [g]": 466.58, "room_temperature [degC]": 21.5, "room_humidity [%]": 42}
  - {specimen: ROOF/1, date: 2026-04-24, "mass [g]": 466.54, "room_temperature [degC]": 21.4, "room_humidity [%]": 45}
  - {specimen: ROOF/2, date: 2026-01-13, "mass [g]": 466.99, "room_temperature [degC]": 21.3, "room_humidity [%]": 48}
  - {specimen: ROOF/2, date: 2026-01-14, "mass [g]": 466.87, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/2, date: 2026-01-14, "mass [g]": 466.92, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/2, date: 2026-01-14, "mass [g]": 466.92, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/2, date: 2026-01-14, "mass [g]": 466.92, "room_temperature [degC]": 22.5, "room_humidity [%]": 43}
  - {specimen: ROOF/2, date: 2026-01-21, "mass [g]": 466.68, "room_temperature [degC]": 22.0, "room_humidity [%]": 44}
  - {specimen: ROOF/2, date: 2026-01-28, "mass [g]": 466.45, "room_temperature [degC]": 22.3, "room_humidity [%]": 48}
  - {specimen: ROOF/2, date: 2026-02-04, "mass [g]": 466.19, "room_temperature [degC]": 21.2, "room_humidity [%]": 40}
  - {specimen: ROOF/2, date: 2026-02-11, "mass [g]": 465.95, "room_temperature [degC]": 22.7, "room_humidity [%]": 44}
  - {specimen: ROOF/2, date: 2026-02-18, "mass [g]": 465.70, "room_temperature [degC]": 22.5, "room_humidity [%]": 40}
  - {specimen: ROOF/2, date: 2026-02-25, "mass [g]": 465.44, "room_temperature [degC]": 21.9, "room_humidity [%]": 47}
  - {specimen: ROOF/2, date: 2026-03-04, "mass [g]": 465.26, "room_temperature [degC]": 21.5, "room_humidity [%]": 49}
  - {specimen: ROOF/2, date: 2026-03-11, "mass [g]": 465.00, "room_temperature [degC]": 22.8, "room_humidity [%]": 40}
  - {specimen: ROOF/2, date: 2026-03-18, "mass [g]": 464.73, "room_temperature [degC]": 21.1, "room_humidity [%]": 45}
  - {specimen: ROOF/2, date: 2026-03-25, "mass [g]": 464.52, "room_temperature [degC]": 22.9, "room_humidity [%]": 44}
  - {specimen: ROOF/2, date: 2026-04-01, "mass [g]": 464.28, "room_temperature [degC]": 21.4, "room_humidity [%]": 44}
  - {specimen: ROOF/2, date: 2026-04-08, "mass [g]": 464.03, "room_temperature [degC]": 21.1, "room_humidity [%]": 42}
  - {specimen: ROOF/2, date: 2026-04-15, "mass [g]": 463.79, "room_temperature [degC]": 21.9, "room_humidity [%]": 45}
  - {specimen: ROOF/2, date: 2026-04-22, "mass [g]": 463.57, "room_temperature [degC]": 21.5, "room_humidity [%]": 42}
  - {specimen: ROOF/2, date: 2026-04-24, "mass [g]": 463.51, "room_temperature [degC]": 21.4, "room_humidity [%]": 45}

# Микроклимат помещения, если его записывают отдельно от взвешиваний (необязательно, пункт 7). Укажите строки
#   или имя файла CSV либо XLSX.
room_log:
  # - date:                             # если применимо; Дата измерения
  #   temperature [degC]:               # если применимо; Температура в помещении
  #   humidity [%]:                     # если применимо; Относительная влажность в помещении

# Изменение массы по дням, если сами взвешивания не приведены (необязательно, пункт 8). Укажите строки или имя
#   файла CSV либо XLSX.
mass_changes:
  # - specimen:                         # обязательно; Образец
  #   elapsed [d]:                      # обязательно; Время от дня 0
  #   mass_change [g]:                  # если применимо; Изменение массы от дня 0
