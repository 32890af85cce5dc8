export default {"all":[["銀行","银行","yin2 hang2","a bank",[],[0]],["垃圾","垃圾","la1 ji1",["rubbish","Taiwan pr. [le4 se4]"],[],[]]]}
