sakovych: "Sakovych L., Ryzhov Y., Nastishin Yu. et al. Methodology for determining the sequence of checking radio electronic complexes at maintenance. Viiskovo-tekhnichnyi zbirnyk, 2020, no.\_22, pp.\_73–82. In Ukrainian."
hnatiuk: "Hnatiuk S., Sakovych L., Myroshnichenko Yu. Modeling of the order of checking of parameters in technical maintenance of the state of radio electronic means. 2020. DOI: 10.15407/emodel.42.05.120. In Ukrainian."
romanenko: Romanenko V. Model of the process of group searching defects in the repair of telecommunication systems technical objects. 2015. In Ukrainian.
protsenko: Protsenko Ya. Modelling of condition-based maintenance of radio-electronic equipment. In Ukrainian.
donchak: Donchak D., Kamaltynov H., Kirillov I. Efficiency of assessing the technical state of the radar system of the Armed Forces of Ukraine. 2013. In Ukrainian.
