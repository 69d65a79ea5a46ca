# GB/T 29899-2024，2024 版：人造板及其制品的 VOC 释放量（小型释放舱法）
#
# 请填写标为“必填”的内容。“适用时填写”取决于方法或其他答案。
# 未测量的项目请留空：空白绝不会被当作零。
# 数值的单位以旁边所示为准。如用其他单位，请修改该单位，或写在数值后面。
# 低于检出限的结果写成 <0.5，扩展不确定度（k = 2）写成 0.058 ± 0.006。
# 日期写成 2026-06-22，时间写成 2026-06-22 08:00。
# 报告值可不填。如果填写，将根据您的数据重新计算并比对。
# 如果添加 `base:`，请删除空白条目：此处的空白会清除 base 给出的值。

ruleset: gbt-29899                      # 必填; GB/T 29899-2024 的规则集
edition:                                # 选填; 版本；默认为试验日期当时有效的版本; 2024
id: PB-2026-0629                        # 选填; 本次试验的自编号
date: 2026-06-29                        # 选填; 试验结束日期
decision_rule:                          # 选填; 与限量比较时如何考虑不确定度（默认 simple）; simple | guarded | non-binary
notes:                                  # 选填; 备注，将显示在报告中

product:
  type: panel                           # 必填; 产品类型（对应表 D.1、表 D.2 各列）; 人造板 | 地板 | 楼梯扶手 | 家具 | 人造装饰薄木 | 层状装饰材料 | 刨花; 条款 Annex D
  one_sided:                            # 适用时填写; 板材或扶手使用时仅一面接触空气; 是 | 否; 条款 6.3.2
  name: "Particleboard, 18 mm"          # 必填; 产品名称; 条款 9 b
sample:
  produced: 2026-06-15                  # 必填; 生产日期; 条款 9 b
  received: 2026-06-18                  # 必填; 样品到达实验室的时间; 条款 6.1.2
  sealed: yes                           # 必填; 样品已用铝箔或其他洁净包装密封; 是 | 否; 条款 6.1.1
  storage_temperature [degC]: 16        # 适用时填写; 储存期间的最高温度; 条款 6.1.2
  unpacked: 2026-06-22 08:00            # 必填; 样品拆封时间（即试验起点）; 条款 6.2.1
  source: Drawn at random from the warehouse  # 必填; 样品来源（随机抽取、委托送检等）; 条款 9 b
  batch: B-0615                         # 必填; 批次; 条款 9 b
  packaging: Aluminium foil inside a polythene bag  # 必填; 包装方式; 条款 9 b
  storage: "Lying flat in its wrapping, in a cool room"  # 必填; 样品储存地点和方式; 条款 9 b
specimen:
  loaded: 2026-06-22 10:00              # 必填; 试件入舱时间; 条款 6.2.1
  area [m2]: 0.225                      # 适用时填写; 暴露面积（薄木或层状材料计单面）; 条款 8.3
  length [m]:                           # 适用时填写; 长度（用于长度释放速率）; 条款 8.3
  volume [m3]:                          # 适用时填写; 体积（用于体积释放速率）; 条款 8.3
  units:                                # 适用时填写; 件数或套数（用于单元释放速率）; 条款 8.3
  mass [kg]: 1.42                       # 必填; 试件质量; 条款 8.3
  edges_sealed: yes                     # 适用时填写; 锯切面已封边; 是 | 否; 条款 6.3
  back_sealed: no                       # 适用时填写; 已封底; 是 | 否; 条款 6.3
  final_moisture [%]:                   # 适用时填写; 试验结束时的含水率; 条款 D.2
  taken_out: no                         # 适用时填写; 试件在两次采样之间曾出舱; 是 | 否; 条款 7.5
  dimensions: "375 × 300 × 18 mm"       # 适用时填写; 试件尺寸; 条款 9 d
  sealant: Aluminium tape               # 适用时填写; 密封所用材料或方法; 条款 9 d
set_point:
  loading [m2/m3]:                      # 适用时填写; 面积承载率（与附录 D 不同时填写）; 条款 6.2.1
  mass_loading [kg/m3]:                 # 适用时填写; 刨花的质量承载率（与附录 D 不同时填写）; 条款 D.2
  temperature [degC]:                   # 选填; 设定温度（默认 23 degC）; 条款 7.1.2
  humidity [%]:                         # 选填; 设定相对湿度（默认 50 %）; 条款 7.1.2
  air_change_rate [1/h]:                # 选填; 设定空气交换率（默认 1.0 1/h）; 条款 7.1.2
chamber:
  volume [L]: 225                       # 必填; 释放舱有效容积; 条款 8.3
  air_flow [L/min]: 3.81                # 必填; 进舱洁净空气流量; 条款 3.2
  temperature [degC]:                   # 适用时填写; 报告的平均温度; 条款 9 d
  humidity [%]:                         # 适用时填写; 报告的平均相对湿度; 条款 9 d
  pressure [Pa]: 10                     # 必填; 舱内高于室内的压差; 条款 7.1.2
  background_tvoc [ug/m3]: 7            # 适用时填写; 空舱 TVOC 浓度; 条款 7.2
  background_formaldehyde [ug/m3]: 3    # 适用时填写; 空舱甲醛浓度; 条款 7.2
test:
  period [h]: 168                       # 必填; 计划试验周期; 条款 7.4.1
  ended_by: period                      # 选填; 试验终止原因（默认 period）; 达到试验周期 | 低于限量值 | 稳定释放状态; 条款 7.4.2
  breakthrough_ruled_out:               # 适用时填写; 事先已能排除穿透，无需后端管; 是 | 否; 条款 7.6.1
  scope:                                # 选填; 试验涵盖的化合物（默认 both）; 全部 | 挥发性有机化合物 | 醛酮类化合物; 条款 1
gc:
  hexane_time [min]: 5.40               # 适用时填写; 正己烷保留时间; 条款 3.6
  hexadecane_time [min]: 26.90          # 适用时填写; 正十六烷保留时间; 条款 3.6
  low_polarity: yes                     # 适用时填写; 色谱柱的极性指数低于 10; 是 | 否; 条款 3.6
  instrument: GC-MSD with a thermal desorber  # 适用时填写; 气相色谱仪及检测器; 条款 9 e
voc_tube:
  conditioning_temperature [degC]: 300  # 适用时填写; 吸附管最高净化温度; 条款 B.1.1
  conditioning_time [min]: 60           # 适用时填写; 吸附管净化时长; 条款 B.1.1
  clean: yes                            # 适用时填写; 净化后的吸附管未见干扰峰; 是 | 否; 条款 B.1.1
  sorbent: "Tenax TA, 200 mg"           # 适用时填写; VOC 管的吸附剂; 条款 9 d
voc_standards:
  stock_prepared: 2026-06-10            # 适用时填写; 储备液配制时间; 条款 B.1.4
  working_prepared: 2026-06-22          # 适用时填写; 工作溶液配制时间; 条款 B.1.5
  used: 2026-06-29                      # 适用时填写; 标准管加标时间; 条款 B.3.2
  storage_temperature [degC]: 3         # 适用时填写; 溶液保存温度; 条款 B.1.4
dnph_tube:
  silica_mass [mg]: 360                 # 适用时填写; 每管涂覆硅胶量; 条款 C.2.2
  dnph_content [%]: 0.30                # 适用时填写; DNPH 占硅胶质量的比例; 条款 C.2.2
  capacity [ug]: 80                     # 适用时填写; 每管的甲醛容量; 条款 C.2.2
  sorbent: Silica coated with DNPH      # 适用时填写; DNPH 管的吸附剂; 条款 9 d
report:
  laboratory: Example Testing Laboratory  # 必填; 实验室名称; 条款 9 a
  address: 1 Example Road               # 必填; 实验室地址; 条款 9 a
  responsible: Head of laboratory       # 必填; 负责人; 条款 9 a
hplc:
  instrument: HPLC with a diode array detector  # 适用时填写; 液相色谱仪及检测器; 条款 9 e
loading [m2/m3]:                        # 选填; 面积承载率（报告值）; 条款 3.12
length_loading [m/m3]:                  # 选填; 长度承载率（报告值）; 条款 D.1
mass_loading [kg/m3]:                   # 选填; 质量承载率（报告值）; 条款 D.2
air_change_rate [1/h]:                  # 选填; 空气交换率（报告值）; 条款 3.1

# 释放舱温湿度记录（必填、条款 7.1.2）。请给出各行，或 CSV、XLSX 文件名。
climate:
  # - time:                             # 必填; 日期和时间
  #   temperature [degC]:               # 必填; 温度
  #   humidity [%]:                     # 必填; 相对湿度
  #   door_open:                        # 选填; 读数受开门干扰（默认 no）; 是 | 否
  - {time: 2026-06-22 10:00, "temperature [degC]": 21.9, "humidity [%]": 56.5, door_open: yes}
  - {time: 2026-06-22 12:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-22 14:00, "temperature [degC]": 22.9, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-22 16:00, "temperature [degC]": 22.9, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-22 18:00, "temperature [degC]": 23.0, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-22 20:00, "temperature [degC]": 23.1, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-22 22:00, "temperature [degC]": 22.9, "humidity [%]": 50.4, door_open: no}
  - {time: 2026-06-23 00:00, "temperature [degC]": 23.1, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-23 02:00, "temperature [degC]": 22.9, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-23 04:00, "temperature [degC]": 23.0, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-23 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-23 08:00, "temperature [degC]": 22.9, "humidity [%]": 50.0, door_open: no}
  - {time: 2026-06-23 10:00, "temperature [degC]": 23.0, "humidity [%]": 50.0, door_open: no}
  - {time: 2026-06-23 12:00, "temperature [degC]": 22.9, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-23 14:00, "temperature [degC]": 23.0, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-23 16:00, "temperature [degC]": 23.0, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-23 18:00, "temperature [degC]": 22.9, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-23 20:00, "temperature [degC]": 22.9, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-23 22:00, "temperature [degC]": 22.9, "humidity [%]": 50.2, door_open: no}
  - {time: 2026-06-24 00:00, "temperature [degC]": 22.9, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-24 02:00, "temperature [degC]": 23.1, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-24 04:00, "temperature [degC]": 23.0, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-24 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-24 08:00, "temperature [degC]": 23.1, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-24 10:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-24 12:00, "temperature [degC]": 23.0, "humidity [%]": 49.7, door_open: no}
  - {time: 2026-06-24 14:00, "temperature [degC]": 23.0, "humidity [%]": 50.2, door_open: no}
  - {time: 2026-06-24 16:00, "temperature [degC]": 22.9, "humidity [%]": 50.4, door_open: no}
  - {time: 2026-06-24 18:00, "temperature [degC]": 23.0, "humidity [%]": 50.4, door_open: no}
  - {time: 2026-06-24 20:00, "temperature [degC]": 23.1, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-24 22:00, "temperature [degC]": 23.1, "humidity [%]": 49.7, door_open: no}
  - {time: 2026-06-25 00:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 02:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 04:00, "temperature [degC]": 23.1, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-25 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 08:00, "temperature [degC]": 23.1, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-25 10:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-25 12:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 14:00, "temperature [degC]": 22.9, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-25 16:00, "temperature [degC]": 23.1, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-25 18:00, "temperature [degC]": 23.1, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-25 20:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-25 22:00, "temperature [degC]": 22.9, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-26 00:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-26 02:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 04:00, "temperature [degC]": 22.9, "humidity [%]": 50.2, door_open: no}
  - {time: 2026-06-26 06:00, "temperature [degC]": 23.0, "humidity [%]": 50.5, door_open: no}
  - {time: 2026-06-26 08:00, "temperature [degC]": 22.9, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-26 10:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}
  - {time: 2026-06-26 12:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 14:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 16:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-26 18:00, "temperature [degC]": 23.1, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-26 20:00, "temperature [degC]": 22.9, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-26 22:00, "temperature [degC]": 22.9, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-27 00:00, "temperature [degC]": 22.9, "humidity [%]": 49.7, door_open: no}
  - {time: 2026-06-27 02:00, "temperature [degC]": 22.9, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-27 04:00, "temperature [degC]": 23.1, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-27 06:00, "temperature [degC]": 23.1, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-27 08:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-27 10:00, "temperature [degC]": 23.1, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-27 12:00, "temperature [degC]": 22.9, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-27 14:00, "temperature [degC]": 22.9, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-27 16:00, "temperature [degC]": 23.0, "humidity [%]": 49.3, door_open: no}
  - {time: 2026-06-27 18:00, "temperature [degC]": 22.9, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-27 20:00, "temperature [degC]": 23.0, "humidity [%]": 49.2, door_open: no}
  - {time: 2026-06-27 22:00, "temperature [degC]": 22.9, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-28 00:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 02:00, "temperature [degC]": 23.1, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 04:00, "temperature [degC]": 22.9, "humidity [%]": 50.0, door_open: no}
  - {time: 2026-06-28 06:00, "temperature [degC]": 23.0, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 08:00, "temperature [degC]": 23.1, "humidity [%]": 50.7, door_open: no}
  - {time: 2026-06-28 10:00, "temperature [degC]": 23.1, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-28 12:00, "temperature [degC]": 23.1, "humidity [%]": 50.8, door_open: no}
  - {time: 2026-06-28 14:00, "temperature [degC]": 23.0, "humidity [%]": 49.8, door_open: no}
  - {time: 2026-06-28 16:00, "temperature [degC]": 23.0, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-28 18:00, "temperature [degC]": 23.0, "humidity [%]": 49.5, door_open: no}
  - {time: 2026-06-28 20:00, "temperature [degC]": 23.0, "humidity [%]": 50.6, door_open: no}
  - {time: 2026-06-28 22:00, "temperature [degC]": 23.0, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-29 00:00, "temperature [degC]": 23.1, "humidity [%]": 49.9, door_open: no}
  - {time: 2026-06-29 02:00, "temperature [degC]": 23.0, "humidity [%]": 49.4, door_open: no}
  - {time: 2026-06-29 04:00, "temperature [degC]": 22.9, "humidity [%]": 50.1, door_open: no}
  - {time: 2026-06-29 06:00, "temperature [degC]": 22.9, "humidity [%]": 49.6, door_open: no}
  - {time: 2026-06-29 08:00, "temperature [degC]": 23.1, "humidity [%]": 50.3, door_open: no}

# 空舱中的 VOC 单体（适用时填写、条款 7.2）。请给出各行，或 CSV、XLSX 文件名。
background:
  # - compound:                         # 必填; 化合物
  #   concentration [ug/m3]:            # 适用时填写; 背景浓度
  - {compound: toluene, "concentration [ug/m3]": 0.8}
  - {compound: styrene, "concentration [ug/m3]": <0.5}
  - {compound: alpha-pinene, "concentration [ug/m3]": <1}

# 空气采样（必填、条款 7.6）。请给出各行，或 CSV、XLSX 文件名。
samplings:
  # - sampling:                         # 必填; 采样名称
  #   period [h]:                       # 必填; 计划采样时点（自试验开始计）; 条款 7.4.1
  #   time:                             # 必填; 采样日期和时间; 条款 7.4.1
  #   returned:                         # 适用时填写; 试件回舱时间（如曾取出）; 条款 7.5
  #   gas_temperature [degC]:           # 必填; 采样器进气温度; 条款 B.3.1
  #   voc_volume [L]:                   # 适用时填写; VOC 管采样体积读数; 条款 B.3.1
  #   voc_flow [mL/min]:                # 适用时填写; VOC 管采样流量; 条款 B.3.1
  #   carbonyl_volume [L]:              # 适用时填写; DNPH 管采样体积读数; 条款 C.4.1
  #   carbonyl_flow [mL/min]:           # 适用时填写; DNPH 管采样流量; 条款 C.4.1
  #   tvoc_mass [ug]:                   # 选填; 吸附管中 TVOC 的质量（报告值）; 条款 B.4.2.3
  #   tvoc [ug/m3]:                     # 选填; TVOC（报告值）; 条款 B.4.3.2
  #   total_carbonyls_mass [ug]:        # 选填; 吸附管中 15 种醛酮的质量（报告值）; 条款 C.5.2.2
  #   total_carbonyls [ug/m3]:          # 选填; 总醛酮（报告值）; 条款 C.5.3.2
  #   tvoc_area_rate [ug/(m2*h)]:       # 选填; TVOC 面积释放速率（报告值）; 条款 8.3, formula 2
  #   tvoc_length_rate [ug/(m*h)]:      # 选填; TVOC 长度释放速率（报告值）; 条款 8.3, formula 3
  #   tvoc_volume_rate [ug/(m3*h)]:     # 选填; TVOC 体积释放速率（报告值）; 条款 8.3, formula 4
  #   tvoc_unit_rate [ug/h]:            # 选填; TVOC 单元释放速率（报告值）; 条款 8.3, formula 5
  #   tvoc_mass_rate [ug/(kg*h)]:       # 选填; TVOC 质量释放速率（报告值）; 条款 8.3, formula 6
  #   total_carbonyls_area_rate [ug/(m2*h)]:  # 选填; 总醛酮面积释放速率（报告值）; 条款 8.3, formula 2
  #   total_carbonyls_length_rate [ug/(m*h)]:  # 选填; 总醛酮长度释放速率（报告值）; 条款 8.3, formula 3
  #   total_carbonyls_volume_rate [ug/(m3*h)]:  # 选填; 总醛酮体积释放速率（报告值）; 条款 8.3, formula 4
  #   total_carbonyls_unit_rate [ug/h]:  # 选填; 总醛酮单元释放速率（报告值）; 条款 8.3, formula 5
  #   total_carbonyls_mass_rate [ug/(kg*h)]:  # 选填; 总醛酮质量释放速率（报告值）; 条款 8.3, formula 6
  - {sampling: 3d, "period [h]": 72, time: 2026-06-25 08:00, "gas_temperature [degC]": 23.4, "voc_volume [L]": 4.5, "voc_flow [mL/min]": 150, "carbonyl_volume [L]": 10.0, "carbonyl_flow [mL/min]": 250}
  - {sampling: 7d, "period [h]": 168, time: 2026-06-29 08:00, "gas_temperature [degC]": 23.4, "voc_volume [L]": 4.5, "voc_flow [mL/min]": 150, "carbonyl_volume [L]": 10.0, "carbonyl_flow [mL/min]": 250}

# VOC 校准点（适用时填写、条款 B.4.1）。请给出各行，或 CSV、XLSX 文件名。
voc_calibration:
  # - compound:                         # 适用时填写; 化合物
  #   mass [ug]:                        # 适用时填写; 标准管中的质量
  #   area:                             # 适用时填写; 峰面积
  - {compound: toluene, "mass [ug]": 0.01, area: 8077}
  - {compound: toluene, "mass [ug]": 0.05, area: 38618}
  - {compound: toluene, "mass [ug]": 0.2, area: 152847}
  - {compound: toluene, "mass [ug]": 0.5, area: 383883}
  - {compound: toluene, "mass [ug]": 1.0, area: 762916}
  - {compound: styrene, "mass [ug]": 0.01, area: 9348}
  - {compound: styrene, "mass [ug]": 0.05, area: 45303}
  - {compound: styrene, "mass [ug]": 0.2, area: 179335}
  - {compound: styrene, "mass [ug]": 0.5, area: 449162}
  - {compound: styrene, "mass [ug]": 1.0, area: 895310}
  - {compound: alpha-pinene, "mass [ug]": 0.01, area: 6863}
  - {compound: alpha-pinene, "mass [ug]": 0.05, area: 32586}
  - {compound: alpha-pinene, "mass [ug]": 0.2, area: 129668}
  - {compound: alpha-pinene, "mass [ug]": 0.5, area: 324556}
  - {compound: alpha-pinene, "mass [ug]": 1.0, area: 647075}

# 各次采样的 VOC 色谱峰（适用时填写、条款 B.4.2）。请给出各行，或 CSV、XLSX 文件名。
voc_peaks:
  # - sampling:                         # 必填; 采样名称
  #   compound:                         # 必填; 化合物
  #   area:                             # 适用时填写; 峰面积（无峰填 0）
  #   backup_area:                      # 适用时填写; 后端管峰面积（如使用）; 条款 7.6.1
  #   backup_concentration [ug/m3]:     # 适用时填写; 后端管浓度（无峰面积或质量时填写）; 条款 7.6.1
  #   retention_time [min]:             # 适用时填写; 保留时间; 条款 3.6
  #   blank_area:                       # 适用时填写; 采运空白峰面积（无峰填 0）; 条款 B.3.1
  #   mass [ug]:                        # 选填; 吸附管中的质量（报告值）; 条款 B.4.2
  #   backup_mass [ug]:                 # 选填; 后端管中的质量（报告值）; 条款 7.6.1
  #   blank_mass [ug]:                  # 选填; 采运空白管中的质量（报告值）; 条款 B.4.3.1
  #   concentration [ug/m3]:            # 选填; 浓度（已扣除采运空白）（报告值）; 条款 B.4.3.1
  #   area_rate [ug/(m2*h)]:            # 选填; 面积释放速率（报告值）; 条款 8.3, formula 2
  #   length_rate [ug/(m*h)]:           # 选填; 长度释放速率（报告值）; 条款 8.3, formula 3
  #   volume_rate [ug/(m3*h)]:          # 选填; 体积释放速率（报告值）; 条款 8.3, formula 4
  #   unit_rate [ug/h]:                 # 选填; 单元释放速率（报告值）; 条款 8.3, formula 5
  #   mass_rate [ug/(kg*h)]:            # 选填; 质量释放速率（报告值）; 条款 8.3, formula 6
  - {sampling: 3d, compound: pentane, area: 47024, backup_area: 470, "retention_time [min]": 4.10, blank_area: 0}
  - {sampling: 3d, compound: toluene, area: 62654, backup_area: 626, "retention_time [min]": 9.85, blank_area: 3100}
  - {sampling: 3d, compound: hexanal, area: 201156, backup_area: 2011, "retention_time [min]": 10.60, blank_area: 0}
  - {sampling: 3d, compound: styrene, area: 35124, backup_area: 351, "retention_time [min]": 13.72, blank_area: 0}
  - {sampling: 3d, compound: alpha-pinene, area: 516820, backup_area: 5168, "retention_time [min]": 15.20, blank_area: 0}
  - {sampling: 3d, compound: longifolene, area: 100358, backup_area: 1003, "retention_time [min]": 24.45, blank_area: 0}
  - {sampling: 3d, compound: heptadecane, area: 32963, backup_area: 329, "retention_time [min]": 28.30, blank_area: 0}
  - {sampling: 7d, compound: pentane, area: 30546, "retention_time [min]": 4.10, blank_area: 0}
  - {sampling: 7d, compound: toluene, area: 40198, "retention_time [min]": 9.85, blank_area: 3100}
  - {sampling: 7d, compound: hexanal, area: 128309, "retention_time [min]": 10.60, blank_area: 0}
  - {sampling: 7d, compound: styrene, area: 23083, "retention_time [min]": 13.72, blank_area: 0}
  - {sampling: 7d, compound: alpha-pinene, area: 353039, "retention_time [min]": 15.20, blank_area: 0}
  - {sampling: 7d, compound: longifolene, area: 66582, "retention_time [min]": 24.45, blank_area: 0}
  - {sampling: 7d, compound: heptadecane, area: 21534, "retention_time [min]": 28.30, blank_area: 0}

# 醛酮校准点（适用时填写、条款 C.5.1）。请给出各行，或 CSV、XLSX 文件名。
carbonyl_calibration:
  # - compound:                         # 适用时填写; 化合物
  #   mass [ug]:                        # 适用时填写; 5 mL 标准溶液中的醛酮质量（以游离态计）
  #   area:                             # 适用时填写; 峰面积
  - {compound: formaldehyde, "mass [ug]": 0.025, area: 22858}
  - {compound: formaldehyde, "mass [ug]": 0.1, area: 90206}
  - {compound: formaldehyde, "mass [ug]": 0.5, area: 449363}
  - {compound: formaldehyde, "mass [ug]": 3, area: 2695426}
  - {compound: formaldehyde, "mass [ug]": 15, area: 13465514}
  - {compound: acetaldehyde, "mass [ug]": 0.025, area: 17097}
  - {compound: acetaldehyde, "mass [ug]": 0.1, area: 67181}
  - {compound: acetaldehyde, "mass [ug]": 0.5, area: 334298}
  - {compound: acetaldehyde, "mass [ug]": 3, area: 2004093}
  - {compound: acetaldehyde, "mass [ug]": 15, area: 10022934}
  - {compound: acrolein, "mass [ug]": 0.025, area: 17695}
  - {compound: acrolein, "mass [ug]": 0.1, area: 69604}
  - {compound: acrolein, "mass [ug]": 0.5, area: 346314}
  - {compound: acrolein, "mass [ug]": 3, area: 2075731}
  - {compound: acrolein, "mass [ug]": 15, area: 10382161}
  - {compound: acetone, "mass [ug]": 0.025, area: 22592}
  - {compound: acetone, "mass [ug]": 0.1, area: 89179}
  - {compound: acetone, "mass [ug]": 0.5, area: 444464}
  - {compound: acetone, "mass [ug]": 3, area: 2664246}
  - {compound: acetone, "mass [ug]": 15, area: 13318420}
  - {compound: propionaldehyde, "mass [ug]": 0.025, area: 22883}
  - {compound: propionaldehyde, "mass [ug]": 0.1, area: 90290}
  - {compound: propionaldehyde, "mass [ug]": 0.5, area: 449810}
  - {compound: propionaldehyde, "mass [ug]": 3, area: 2696709}
  - {compound: propionaldehyde, "mass [ug]": 15, area: 13488419}
  - {compound: crotonaldehyde, "mass [ug]": 0.025, area: 16426}
  - {compound: crotonaldehyde, "mass [ug]": 0.1, area: 64501}
  - {compound: crotonaldehyde, "mass [ug]": 0.5, area: 320996}
  - {compound: crotonaldehyde, "mass [ug]": 3, area: 1923753}
  - {compound: crotonaldehyde, "mass [ug]": 15, area: 9613769}
  - {compound: butyraldehyde, "mass [ug]": 0.025, area: 16320}
  - {compound: butyraldehyde, "mass [ug]": 0.1, area: 64096}
  - {compound: butyraldehyde, "mass [ug]": 0.5, area: 318966}
  - {compound: butyraldehyde, "mass [ug]": 3, area: 1910868}
  - {compound: butyraldehyde, "mass [ug]": 15, area: 9555316}
  - {compound: benzaldehyde, "mass [ug]": 0.025, area: 15906}
  - {compound: benzaldehyde, "mass [ug]": 0.1, area: 62379}
  - {compound: benzaldehyde, "mass [ug]": 0.5, area: 310414}
  - {compound: benzaldehyde, "mass [ug]": 3, area: 1860830}
  - {compound: benzaldehyde, "mass [ug]": 15, area: 9302769}
  - {compound: isovaleraldehyde, "mass [ug]": 0.025, area: 19753}
  - {compound: isovaleraldehyde, "mass [ug]": 0.1, area: 77806}
  - {compound: isovaleraldehyde, "mass [ug]": 0.5, area: 387425}
  - {compound: isovaleraldehyde, "mass [ug]": 3, area: 2322319}
  - {compound: isovaleraldehyde, "mass [ug]": 15, area: 11613558}
  - {compound: valeraldehyde, "mass [ug]": 0.025, area: 18850}
  - {compound: valeraldehyde, "mass [ug]": 0.1, area: 74210}
  - {compound: valeraldehyde, "mass [ug]": 0.5, area: 369270}
  - {compound: valeraldehyde, "mass [ug]": 3, area: 2214757}
  - {compound: valeraldehyde, "mass [ug]": 15, area: 11071703}
  - {compound: o-tolualdehyde, "mass [ug]": 0.025, area: 21096}
  - {compound: o-tolualdehyde, "mass [ug]": 0.1, area: 83192}
  - {compound: o-tolualdehyde, "mass [ug]": 0.5, area: 414456}
  - {compound: o-tolualdehyde, "mass [ug]": 3, area: 2483451}
  - {compound: o-tolualdehyde, "mass [ug]": 15, area: 12420019}
  - {compound: m-tolualdehyde, "mass [ug]": 0.025, area: 17552}
  - {compound: m-tolualdehyde, "mass [ug]": 0.1, area: 69000}
  - {compound: m-tolualdehyde, "mass [ug]": 0.5, area: 343323}
  - {compound: m-tolualdehyde, "mass [ug]": 3, area: 2058050}
  - {compound: m-tolualdehyde, "mass [ug]": 15, area: 10292362}
  - {compound: p-tolualdehyde, "mass [ug]": 0.025, area: 20473}
  - {compound: p-tolualdehyde, "mass [ug]": 0.1, area: 80724}
  - {compound: p-tolualdehyde, "mass [ug]": 0.5, area: 401765}
  - {compound: p-tolualdehyde, "mass [ug]": 3, area: 2409302}
  - {compound: p-tolualdehyde, "mass [ug]": 15, area: 12045876}
  - {compound: hexanal, "mass [ug]": 0.025, area: 17154}
  - {compound: hexanal, "mass [ug]": 0.1, area: 67420}
  - {compound: hexanal, "mass [ug]": 0.5, area: 335341}
  - {compound: hexanal, "mass [ug]": 3, area: 2010264}
  - {compound: hexanal, "mass [ug]": 15, area: 10049265}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 0.025, area: 20257}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 0.1, area: 79778}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 0.5, area: 397297}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 3, area: 2381889}
  - {compound: "2,5-dimethylbenzaldehyde", "mass [ug]": 15, area: 11907859}
  - {compound: 2-butanone, "mass [ug]": 0.025, area: 21606}
  - {compound: 2-butanone, "mass [ug]": 0.1, area: 85178}
  - {compound: 2-butanone, "mass [ug]": 0.5, area: 424326}
  - {compound: 2-butanone, "mass [ug]": 3, area: 2543679}
  - {compound: 2-butanone, "mass [ug]": 15, area: 12720752}

# 各次采样的醛酮色谱峰（适用时填写、条款 C.5.2）。请给出各行，或 CSV、XLSX 文件名。
carbonyl_peaks:
  # - sampling:                         # 必填; 采样名称
  #   compound:                         # 必填; 化合物
  #   area:                             # 适用时填写; 峰面积（无峰填 0）
  #   backup_area:                      # 适用时填写; 后端管峰面积（如使用）; 条款 7.6.1
  #   backup_concentration [ug/m3]:     # 适用时填写; 后端管浓度（无峰面积或质量时填写）; 条款 7.6.1
  #   mass [ug]:                        # 选填; 吸附管中的质量（报告值）; 条款 C.5.2
  #   backup_mass [ug]:                 # 选填; 后端管中的质量（报告值）; 条款 7.6.1
  #   concentration [ug/m3]:            # 选填; 浓度（报告值）; 条款 C.5.3.1
  #   area_rate [ug/(m2*h)]:            # 选填; 面积释放速率（报告值）; 条款 8.3, formula 2
  #   length_rate [ug/(m*h)]:           # 选填; 长度释放速率（报告值）; 条款 8.3, formula 3
  #   volume_rate [ug/(m3*h)]:          # 选填; 体积释放速率（报告值）; 条款 8.3, formula 4
  #   unit_rate [ug/h]:                 # 选填; 单元释放速率（报告值）; 条款 8.3, formula 5
  #   mass_rate [ug/(kg*h)]:            # 选填; 质量释放速率（报告值）; 条款 8.3, formula 6
  - {sampling: 3d, compound: formaldehyde, area: 367790, backup_area: 2451}
  - {sampling: 3d, compound: acetaldehyde, area: 157030, backup_area: 1046}
  - {sampling: 3d, compound: acrolein, area: 51454, backup_area: 343}
  - {sampling: 3d, compound: acetone, area: 209252, backup_area: 1395}
  - {sampling: 3d, compound: propionaldehyde, area: 42970, backup_area: 286}
  - {sampling: 3d, compound: crotonaldehyde, area: 62375, backup_area: 415}
  - {sampling: 3d, compound: butyraldehyde, area: 65402, backup_area: 436}
  - {sampling: 3d, compound: benzaldehyde, area: 56224, backup_area: 374}
  - {sampling: 3d, compound: isovaleraldehyde, area: 70154, backup_area: 467}
  - {sampling: 3d, compound: valeraldehyde, area: 60589, backup_area: 403}
  - {sampling: 3d, compound: o-tolualdehyde, area: 60409, backup_area: 402}
  - {sampling: 3d, compound: m-tolualdehyde, area: 59427, backup_area: 396}
  - {sampling: 3d, compound: p-tolualdehyde, area: 61896, backup_area: 412}
  - {sampling: 3d, compound: hexanal, area: 446658, backup_area: 2977}
  - {sampling: 3d, compound: "2,5-dimethylbenzaldehyde", area: 54435, backup_area: 362}
  - {sampling: 3d, compound: 2-butanone, area: 69858, backup_area: 465}
  - {sampling: 7d, compound: formaldehyde, area: 238986}
  - {sampling: 7d, compound: acetaldehyde, area: 107182}
  - {sampling: 7d, compound: acrolein, area: 33476}
  - {sampling: 7d, compound: acetone, area: 138422}
  - {sampling: 7d, compound: propionaldehyde, area: 29375}
  - {sampling: 7d, compound: crotonaldehyde, area: 40960}
  - {sampling: 7d, compound: butyraldehyde, area: 43438}
  - {sampling: 7d, compound: benzaldehyde, area: 37962}
  - {sampling: 7d, compound: isovaleraldehyde, area: 45817}
  - {sampling: 7d, compound: valeraldehyde, area: 39384}
  - {sampling: 7d, compound: o-tolualdehyde, area: 40584}
  - {sampling: 7d, compound: m-tolualdehyde, area: 40884}
  - {sampling: 7d, compound: p-tolualdehyde, area: 41076}
  - {sampling: 7d, compound: hexanal, area: 299547}
  - {sampling: 7d, compound: "2,5-dimethylbenzaldehyde", area: 34765}
  - {sampling: 7d, compound: 2-butanone, area: 45810}

# 产品限量（选填、条款 7.4.2）。请给出各行，或 CSV、XLSX 文件名。
limits:
  # - compound:                         # 必填; 化合物、TVOC 或总醛酮
  #   concentration [ug/m3]:            # 适用时填写; 浓度限量
  #   area_rate [ug/(m2*h)]:            # 适用时填写; 面积释放速率限量
  #   length_rate [ug/(m*h)]:           # 适用时填写; 长度释放速率限量
  #   volume_rate [ug/(m3*h)]:          # 适用时填写; 体积释放速率限量
  #   unit_rate [ug/h]:                 # 适用时填写; 单元释放速率限量
  #   mass_rate [ug/(kg*h)]:            # 适用时填写; 质量释放速率限量
  - {compound: TVOC, "concentration [ug/m3]": 220}
  - {compound: toluene, "concentration [ug/m3]": 20}
  - {compound: formaldehyde, "concentration [ug/m3]": 50}
