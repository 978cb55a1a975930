I,Lazy;
I,Std;
I,List;
I,Counter;
F,i__Infix_604362;
F,area;
V,unit;
L,"<+>",A,"==";
