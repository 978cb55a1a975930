I,Std;
V,count;
F,tick;
