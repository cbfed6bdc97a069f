export const id = 2336;
export const ids = [2336];
export const modules = {

/***/ 52336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  QuickJSAsyncWASMModule: () => (/* reexport */ QuickJSAsyncWASMModule)
});

// EXTERNAL MODULE: ./node_modules/quickjs-emscripten-core/dist/chunk-V2S4ZYJR.mjs
var chunk_V2S4ZYJR = __webpack_require__(95956);
;// CONCATENATED MODULE: ./node_modules/quickjs-emscripten-core/dist/chunk-TAV5CUKK.mjs
var QuickJSAsyncContext=class extends chunk_V2S4ZYJR/* QuickJSContext */.QM{async evalCodeAsync(code,filename="eval.js",options){let detectModule=options===void 0?1:0,flags=(0,chunk_V2S4ZYJR/* evalOptionsToFlags */.zV)(options),resultPtr=0;try{resultPtr=await this.memory.newHeapCharPointer(code).consume(charHandle=>this.ffi.QTS_Eval_MaybeAsync(this.ctx.value,charHandle.value.ptr,charHandle.value.strlen,filename,detectModule,flags))}catch(error){throw this.runtime.debugLog("QTS_Eval_MaybeAsync threw",error),error}let errorPtr=this.ffi.QTS_ResolveException(this.ctx.value,resultPtr);return errorPtr?(this.ffi.QTS_FreeValuePointer(this.ctx.value,resultPtr),this.fail(this.memory.heapValueHandle(errorPtr))):this.success(this.memory.heapValueHandle(resultPtr))}newAsyncifiedFunction(name,fn){return this.newFunction(name,fn)}};var QuickJSAsyncRuntime=class extends chunk_V2S4ZYJR/* QuickJSRuntime */.rn{constructor(args){super(args)}newContext(options={}){let intrinsics=(0,chunk_V2S4ZYJR/* intrinsicsToFlags */.tv)(options.intrinsics),ctx=new chunk_V2S4ZYJR/* Lifetime */.iR(this.ffi.QTS_NewContext(this.rt.value,intrinsics),void 0,ctx_ptr=>{this.contextMap.delete(ctx_ptr),this.callbacks.deleteContext(ctx_ptr),this.ffi.QTS_FreeContext(ctx_ptr)}),context=new QuickJSAsyncContext({module:this.module,ctx,ffi:this.ffi,rt:this.rt,ownedLifetimes:[],runtime:this,callbacks:this.callbacks});return this.contextMap.set(ctx.value,context),context}setModuleLoader(moduleLoader,moduleNormalizer){super.setModuleLoader(moduleLoader,moduleNormalizer)}setMaxStackSize(stackSize){return super.setMaxStackSize(stackSize)}};var QuickJSAsyncWASMModule=class extends chunk_V2S4ZYJR/* QuickJSWASMModule */.r6{constructor(module,ffi){super(module,ffi);this.ffi=ffi,this.module=module}newRuntime(options={}){let rt=new chunk_V2S4ZYJR/* Lifetime */.iR(this.ffi.QTS_NewRuntime(),void 0,rt_ptr=>{this.callbacks.deleteRuntime(rt_ptr),this.ffi.QTS_FreeRuntime(rt_ptr)}),runtime=new QuickJSAsyncRuntime({module:this.module,ffi:this.ffi,rt,callbacks:this.callbacks});return (0,chunk_V2S4ZYJR/* applyBaseRuntimeOptions */.od)(runtime,options),options.moduleLoader&&runtime.setModuleLoader(options.moduleLoader),runtime}newContext(options={}){let runtime=this.newRuntime(),lifetimes=options.ownedLifetimes?options.ownedLifetimes.concat([runtime]):[runtime],context=runtime.newContext({...options,ownedLifetimes:lifetimes});return runtime.context=context,context}evalCode(){throw new chunk_V2S4ZYJR/* QuickJSNotImplemented */.wz("QuickJSWASMModuleAsyncify.evalCode: use evalCodeAsync instead")}evalCodeAsync(code,options){return chunk_V2S4ZYJR/* Scope */.HG.withScopeAsync(async scope=>{let vm=scope.manage(this.newContext());(0,chunk_V2S4ZYJR/* applyModuleEvalRuntimeOptions */.nS)(vm.runtime,options);let result=await vm.evalCodeAsync(code,"eval.js");if(options.memoryLimitBytes!==void 0&&vm.runtime.setMemoryLimit(-1),result.error)throw vm.dump(scope.manage(result.error));return vm.dump(scope.manage(result.value))})}};
//# sourceMappingURL=chunk-TAV5CUKK.mjs.map
;// CONCATENATED MODULE: ./node_modules/quickjs-emscripten-core/dist/module-asyncify-2EFITU5U.mjs

//# sourceMappingURL=module-asyncify-2EFITU5U.mjs.map

/***/ })

};
